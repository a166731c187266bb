import { infiniteQueryOptions, keepPreviousData, queryOptions } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { hasEnded } from "../api/types";
import type { Farm, FarmState } from "../studies/shared/types";

const FARMS_A_PAGE = 25;
const BUSY_REFRESH_MS = 3000;
const IDLE_REFRESH_MS = 30_000;

export interface Filter {
  search?: string;
  project?: string;
  state?: FarmState;
}

function refreshFor(farms: Farm[]): number {
  return farms.some(({ attempt }) => attempt && !hasEnded(attempt.status)) ? BUSY_REFRESH_MS : IDLE_REFRESH_MS;
}

export function dashboardQuery(filter: Filter) {
  return infiniteQueryOptions({
    queryKey: ["dashboard", filter],
    queryFn: ({ pageParam: after, signal }) =>
      answer(api.GET("/api/v1/dashboard", { params: { query: { ...filter, limit: FARMS_A_PAGE, after } }, signal })),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next ?? undefined,
    placeholderData: keepPreviousData,
    // A verdict remembered from an earlier visit may since have gone out of date.
    gcTime: 0,
    refetchInterval: ({ state }) => refreshFor(state.data?.pages.flatMap((page) => page.items) ?? []),
  });
}

export function farmQuery(id: string) {
  return queryOptions({
    queryKey: ["dashboard", "farm", id],
    queryFn: () => answer(api.GET("/api/v1/designs/{design_id}/standing", { params: { path: { design_id: id } } })),
    gcTime: 0,
    refetchInterval: ({ state }) => refreshFor(state.data ? [state.data] : []),
  });
}
