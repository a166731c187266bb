import { queryOptions } from "@tanstack/react-query";
import { allPages } from "../api/allPages";
import { answer, api } from "../api/client";
import { queryClient } from "../api/queryClient";
import type { components } from "../api/schema";

export type Token = components["schemas"]["Token"];

export const tokensQuery = queryOptions({
  queryKey: ["tokens"],
  queryFn: () => allPages((after) => answer(api.GET("/api/v1/me/tokens", { params: { query: { after } } }))),
});

export function refreshTokens(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: tokensQuery.queryKey });
}
