import { infiniteQueryOptions, keepPreviousData } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { hasEnded, type Status } from "../api/types";
import type { RunItem, RunKind } from "../studies/shared/types";

const RUNS_A_PAGE = 25;
const BUSY_REFRESH_MS = 2000;
const IDLE_REFRESH_MS = 10_000;

export interface RunFilter {
  design?: string;
  kind?: RunKind;
  status?: Status[];
}

export const RUN_LISTS = ["queue"];

export function runListQuery({ design, kind, status }: RunFilter) {
  return infiniteQueryOptions({
    queryKey: [...RUN_LISTS, design, kind, status],
    queryFn({ pageParam: after, signal }): Promise<{ items: RunItem[]; next?: string | null }> {
      const query = { kind: kind && [kind], limit: RUNS_A_PAGE, after };
      return design
        ? answer(
            api.GET("/api/v1/designs/{design_id}/runs", { params: { path: { design_id: design }, query }, signal }),
          )
        : answer(api.GET("/api/v1/runs", { params: { query: { ...query, status } }, signal }));
    },
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next ?? undefined,
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) =>
      state.data?.pages.some((page) => page.items.some((run) => !hasEnded(run.status)))
        ? BUSY_REFRESH_MS
        : IDLE_REFRESH_MS,
  });
}
