import { queryOptions } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { hasEnded, type Run, type RunCase } from "../api/types";
import type { Range } from "../plot/axes";
import { nameOf, type SeriesName } from "../plot/series";

export const TRACE_POINTS = 4000;
const TRACE_REFRESH_MS = 1500;
const TRACE_KEPT_MS = 30_000;

/** The cases of a group share a mesh. */
export function sceneQuery(run: Run, { number, group }: RunCase) {
  const params = { path: { run_id: run.id }, query: { case: number } };
  return queryOptions({
    queryKey: ["runs", run.id, "scene", group],
    queryFn: () => answer(api.GET("/api/v1/runs/{run_id}/scene", { params })),
    staleTime: Infinity,
  });
}

export function capacitiesQuery(runId: string, { number, group }: RunCase) {
  const params = { path: { run_id: runId, number } };
  return queryOptions({
    queryKey: ["runs", runId, "capacities", group],
    queryFn: () => answer(api.GET("/api/v1/runs/{run_id}/cases/{number}/capacities", { params })),
    staleTime: Infinity,
  });
}

/** Of all the cases of a simulation, fetched again each time that one ends. A study has too many, so of one alone. */
export function summaryQuery(run: Run, shown: RunCase) {
  const number = run.kind === "simulation" ? undefined : shown.number;
  const ended = (number === undefined ? run.cases : [shown]).filter((runCase) => hasEnded(runCase.status));
  const params = { path: { run_id: run.id }, query: { case: number } };
  return queryOptions({
    queryKey: ["runs", run.id, "summary", number, ended.map(({ status }) => status).join()],
    queryFn: () => answer(api.GET("/api/v1/runs/{run_id}/summary", { params })),
    enabled: ended.length > 0,
    staleTime: Infinity,
    placeholderData: (last, lastQuery) =>
      number === undefined && lastQuery?.queryKey[1] === run.id ? last : undefined,
  });
}

/** Of a case that has a frame. */
export function channelsQuery(runId: string, number: number) {
  const params = { path: { run_id: runId, number } };
  return queryOptions({
    queryKey: ["runs", runId, "cases", number, "channels"],
    queryFn: async () => (await answer(api.GET("/api/v1/runs/{run_id}/cases/{number}/channels", { params }))).series,
    staleTime: Infinity,
  });
}

/** Of a case that has ended. */
export function fairleadQuery(runId: string, number: number, line: string) {
  const params = { path: { run_id: runId, number }, query: { line } };
  return queryOptions({
    queryKey: ["runs", runId, "cases", number, "fairlead", line],
    queryFn: ({ signal }) => answer(api.GET("/api/v1/runs/{run_id}/cases/{number}/fairlead", { params, signal })),
    staleTime: Infinity,
  });
}

/** Of a case that has ended. */
export function spectrumQuery(runId: string, number: number, series: SeriesName) {
  const params = { path: { run_id: runId, number }, query: nameOf(series) };
  return queryOptions({
    queryKey: ["runs", runId, "cases", number, "spectrum", params.query],
    queryFn: ({ signal }) => answer(api.GET("/api/v1/runs/{run_id}/cases/{number}/spectrum", { params, signal })),
    staleTime: Infinity,
  });
}

export function fetchExtremes(runId: string, number: number, series: SeriesName) {
  const params = { path: { run_id: runId, number }, query: nameOf(series) };
  return answer(api.GET("/api/v1/runs/{run_id}/cases/{number}/extremes", { params }));
}

/** A stretch of a series, thinned if it is long. That of a case under way is renewed, the less often the longer it is. */
export function traceQuery(runId: string, { number, status }: RunCase, series: SeriesName, [start, stop]: Range) {
  const params = { path: { run_id: runId, number }, query: { ...nameOf(series), start, stop, points: TRACE_POINTS } };
  const ended = hasEnded(status);
  return queryOptions({
    queryKey: ["runs", runId, "cases", number, "trace", params.query, ended],
    queryFn: ({ signal }) => answer(api.GET("/api/v1/runs/{run_id}/cases/{number}/trace", { params, signal })),
    ...(ended ? { staleTime: Infinity } : { refetchInterval: Math.max(TRACE_REFRESH_MS, stop - start) }),
    gcTime: TRACE_KEPT_MS,
    structuralSharing: false,
  });
}
