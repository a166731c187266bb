import { infiniteQueryOptions, keepPreviousData, queryOptions } from "@tanstack/react-query";
import { isPassing } from "../api/ApiError";
import { answer, api, designBody } from "../api/client";
import { hasEnded } from "../api/types";

/** While a listed run is under way. */
const REFRESH_MS = 2000;
const PAGE = 50;

export interface DesignFilter {
  project?: string | undefined;
  search?: string;
  archived?: boolean;
}

export function designListQuery({ project, search = "", archived = false }: DesignFilter) {
  const query = { ...(project && { project }), search, archived, limit: PAGE };
  return infiniteQueryOptions({
    queryKey: ["design list", query],
    queryFn: ({ pageParam: after }) =>
      answer(api.GET("/api/v1/designs", { params: { query: { ...query, ...(after && { after }) } } })),
    initialPageParam: "",
    getNextPageParam: (page) => page.next,
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => {
      const listed = state.data?.pages.flatMap((page) => page.items) ?? [];
      const isRunning = listed.some((design) => design.last_run && !hasEnded(design.last_run.status));
      return isRunning || (state.error && isPassing(state.error)) ? REFRESH_MS : false;
    },
  });
}

export const templatesQuery = queryOptions({
  queryKey: ["templates"],
  queryFn: async () => (await answer(api.GET("/api/v1/templates"))).items,
  staleTime: Infinity,
});

export function createDesign(project: string, content: string | File, note: string) {
  return answer(api.POST("/api/v1/designs", { ...designBody(content), params: { query: { project, note } } }));
}

export function copyDesign(id: string, project: string, name: string) {
  const body = { project_id: project, name: name.trim() || null };
  return answer(api.POST("/api/v1/designs/{design_id}/copy", { params: { path: { design_id: id } }, body }));
}

export function fetchDesign(id: string) {
  return answer(api.GET("/api/v1/designs/{design_id}", { params: { path: { design_id: id } }, cache: "no-store" }));
}

export function designQuery(id: string) {
  return queryOptions({
    queryKey: ["designs", id],
    queryFn: () => fetchDesign(id),
    // The text must not change under the cursor, and an editor must not open on a revision remembered from before.
    staleTime: Infinity,
    gcTime: 0,
  });
}

export function designRunsQuery(id: string) {
  return queryOptions({
    queryKey: ["designs", id, "runs"],
    queryFn: async () =>
      (await answer(api.GET("/api/v1/designs/{design_id}/runs", { params: { path: { design_id: id } } }))).items,
    refetchInterval: ({ state }) => (state.data?.some((run) => !hasEnded(run.status)) ? REFRESH_MS : false),
  });
}
