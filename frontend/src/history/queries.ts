import { infiniteQueryOptions, queryOptions } from "@tanstack/react-query";
import { answer, api } from "../api/client";

export function revisionsQuery(id: string) {
  return infiniteQueryOptions({
    queryKey: ["revisions", id],
    queryFn: ({ pageParam: after }) =>
      answer(
        api.GET("/api/v1/designs/{design_id}/revisions", {
          params: { path: { design_id: id }, query: { limit: 50, ...(after && { after }) } },
        }),
      ),
    initialPageParam: "",
    getNextPageParam: (page) => page.next,
  });
}

export function differencesQuery(id: string, from: number, to: number) {
  return queryOptions({
    queryKey: ["differences", id, from, to],
    queryFn: () =>
      answer(
        api.GET("/api/v1/designs/{design_id}/differences", {
          params: { path: { design_id: id }, query: { from, to } },
        }),
      ),
    staleTime: Infinity,
  });
}

export function revisionQuery(id: string, number: number) {
  return queryOptions({
    queryKey: ["revision", id, number],
    queryFn: () =>
      answer(
        api.GET("/api/v1/designs/{design_id}/revisions/{number}", { params: { path: { design_id: id, number } } }),
      ),
  });
}

/** Refused if anybody has saved since `latest`. */
export function restore(id: string, number: number, latest: number) {
  const params = { path: { design_id: id, number }, header: { "if-match": `"${latest}"` } };
  return answer(api.POST("/api/v1/designs/{design_id}/revisions/{number}/restore", { params }));
}
