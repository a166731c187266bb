import { queryOptions } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import type { Run } from "../api/types";

const ROUTES = {
  assessment: "/api/v1/designs/{design_id}/assessments",
  sizing: "/api/v1/designs/{design_id}/sizings",
  sensitivity: "/api/v1/designs/{design_id}/sensitivities",
  limits: "/api/v1/designs/{design_id}/limits",
} as const;

export type StudyKind = keyof typeof ROUTES;

/** The service checks the `study`, and names whatever is wrong in it. */
export function startStudy(designId: string, kind: StudyKind, study?: object) {
  return answer(api.POST(ROUTES[kind], { params: { path: { design_id: designId } }, body: study as never }));
}

export function optionsQuery(designId: string) {
  return queryOptions({
    queryKey: ["studies", designId, "options"],
    queryFn: () =>
      answer(api.GET("/api/v1/designs/{design_id}/study-options", { params: { path: { design_id: designId } } })),
    gcTime: 0,
  });
}

/** A run that is tried again ends again, with new findings. */
function findingsQuery<Data>(
  run: Run,
  name: string,
  ask: (options: { params: { path: { run_id: string } } }) => Promise<Data>,
) {
  return queryOptions({
    queryKey: ["runs", run.id, name, run.ended_at],
    queryFn: () => ask({ params: { path: { run_id: run.id } } }),
    staleTime: Infinity,
  });
}

export const verdictQuery = (run: Run) =>
  findingsQuery(run, "verdict", (options) => answer(api.GET("/api/v1/runs/{run_id}/verdict", options)));

export const digestQuery = (run: Run) =>
  findingsQuery(run, "digest", (options) => answer(api.GET("/api/v1/runs/{run_id}/digest", options)));

export const basisQuery = (run: Run) =>
  findingsQuery(run, "basis", (options) => answer(api.GET("/api/v1/runs/{run_id}/basis", options)));

export const sensitivityQuery = (run: Run) =>
  findingsQuery(run, "sensitivity", (options) => answer(api.GET("/api/v1/runs/{run_id}/sensitivity", options)));

export const limitsQuery = (run: Run) =>
  findingsQuery(run, "limits", (options) => answer(api.GET("/api/v1/runs/{run_id}/limits", options)));

export const sizingQuery = (run: Run) =>
  findingsQuery(run, "sizing", (options) => answer(api.GET("/api/v1/runs/{run_id}/sizing", options)));
