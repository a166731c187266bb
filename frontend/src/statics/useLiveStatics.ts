import { useDebouncedValue, useLocalStorage } from "@mantine/hooks";
import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { answer, api } from "../api/client";
import type { Built } from "../editor/usePreview";
import { scalesOf, stillMotion } from "../viewer/still";

const SLIDING_PAUSE_MS = 120;
/** For so long after an edit the old shape stays, so that the picture does not jump to the unloaded mesh and back. */
const PATIENCE_MS = 2000;

/** The steady part of a `case`, or with none a current of `speed` m/s that flows `towards` a bearing. */
interface Weather {
  case: string | null;
  speed: number;
  towards: number;
}

export type LiveStatics = ReturnType<typeof useLiveStatics>;

async function solve(designId: string, built: Built, weather: Weather, signal: AbortSignal) {
  const { speed, towards } = weather;
  const load = weather.case === null ? { current: { speed, towards } } : { case: weather.case };
  const [params, body] = [{ path: { design_id: designId } }, { ...load, text: built.text, scene: false }];
  const result = await answer(api.POST("/api/v1/designs/{design_id}/statics", { params, body, signal }));
  return { result, scene: built.scene, weather };
}

/** The equilibrium of the design as it is being edited. `built` is undefined while the design has problems. */
export function useLiveStatics(designId: string, built: Built | undefined, checking: boolean) {
  const [on, setOn] = useLocalStorage({
    key: "seapen.statics",
    defaultValue: false,
    getInitialValueInEffect: false,
    sync: false,
  });
  const [chosen, setChosen] = useState<Weather>({ case: null, speed: 0.5, towards: 90 });
  const [settled] = useDebouncedValue(chosen, SLIDING_PAUSE_MS);
  const known = (weather: Weather) =>
    built?.cases.includes(weather.case ?? "") === false ? { ...weather, case: null } : weather;
  const asked = known(settled);

  const active = on && built !== undefined;
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["statics", designId, active && built.text, asked],
    queryFn: active ? ({ signal }) => solve(designId, built, asked, signal) : skipToken,
    placeholderData: (before) => before,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 0,
    // What ran out of time once would do so again.
    retry: false,
    refetchInterval: false,
  });
  const solved = active && !error ? data : undefined;
  const isOld = solved !== undefined && solved.scene !== built?.scene;
  const [late] = useDebouncedValue(isOld && isFetching, PATIENCE_MS);
  const picture = useMemo(() => {
    if (!solved?.result.timeline) return undefined;
    const motion = stillMotion(solved.result.timeline, solved.result);
    const caption =
      solved.weather.case === null ? "At rest in a steady current" : `At rest in ${solved.weather.case}, without waves`;
    return { scene: solved.scene, motion, scales: scalesOf(motion.pose), caption };
  }, [solved]);

  return {
    on,
    setOn,
    weather: known(chosen),
    setWeather: (change: Partial<Weather>) => {
      setChosen({ ...known(chosen), ...change });
      setOn(true);
    },
    result: solved?.result,
    picture: isOld && late ? undefined : picture,
    /** Whether `result` is still that of an earlier design or weather. */
    solving: active && (isFetching || checking || chosen !== settled),
    error: active ? error : null,
    retry: () => void refetch(),
  };
}
