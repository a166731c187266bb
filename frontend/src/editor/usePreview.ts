import { useDebouncedValue } from "@mantine/hooks";
import { replaceEqualDeep, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { hasStatus } from "../api/ApiError";
import { answer, api, designBody } from "../api/client";
import type { InputProblem, Scene } from "../api/types";

const TYPING_PAUSE_MS = 300;
const NO_PROBLEMS: InputProblem[] = [];

/** What the engine made of a text. */
export interface Built {
  text: string;
  scene: Scene;
  cases: string[];
}

export type Preview = ReturnType<typeof usePreview>;

/** The engine's check and mesh of the text. While the text has problems, the last good mesh stays. */
export function usePreview(text: string, project: string) {
  const [checked] = useDebouncedValue(text, TYPING_PAUSE_MS);
  const { data, error, isPending } = useQuery({
    queryKey: ["preview", project, checked],
    queryFn: ({ signal }) =>
      answer(api.POST("/api/v1/preview", { ...designBody(checked), params: { query: { project } }, signal })),
    staleTime: Infinity,
    gcTime: 0,
  });
  const [shown, setShown] = useState<{ built?: Built; error: Error | null }>({ error: null });
  if (!isPending && (shown.error !== error || (data && checked !== shown.built?.text))) {
    // An edit that leaves the mesh as it was must not have the picture built again.
    const built = data && { ...data, text: checked, scene: replaceEqualDeep(shown.built?.scene, data.scene) };
    setShown({ built: built ?? shown.built, error });
  }
  const checking = isPending || checked !== text;
  const refusal = hasStatus(shown.error, 422) ? shown.error : null;
  return { ...shown, checking, problems: refusal?.problems ?? NO_PROBLEMS, invalid: refusal !== null && !checking };
}
