import { infiniteQueryOptions, queryOptions } from "@tanstack/react-query";
import { allPages } from "../api/allPages";
import { answer, api } from "../api/client";
import { queryClient } from "../api/queryClient";
import type { components } from "../api/schema";

export type Webhook = components["schemas"]["Webhook"];
export type Delivery = components["schemas"]["Delivery"];
export interface WebhookPath {
  project_id: string;
  webhook_id: string;
}

export const HOSTS = "/api/v1/admin/webhook-hosts";
export const WEBHOOKS = "/api/v1/projects/{project_id}/webhooks";
export const WEBHOOK = `${WEBHOOKS}/{webhook_id}`;

export const hostsQuery = queryOptions({
  queryKey: ["webhooks", "hosts"],
  queryFn: () => allPages((after) => answer(api.GET(HOSTS, { params: { query: { after } } }))),
});

export function webhooksQuery(projectId: string) {
  const path = { project_id: projectId };
  return queryOptions({
    queryKey: ["webhooks", "of", projectId],
    queryFn: () => allPages((after) => answer(api.GET(WEBHOOKS, { params: { path, query: { after } } }))),
  });
}

export function deliveriesQuery(path: WebhookPath) {
  return infiniteQueryOptions({
    queryKey: ["webhooks", "deliveries", path],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: after }) =>
      answer(api.GET(`${WEBHOOK}/deliveries`, { params: { path, query: { after, limit: 5 } } })),
    getNextPageParam: ({ next }) => next,
    refetchInterval: ({ state }) => (state.data?.pages.some(({ items }) => items.some(isImminent)) ? 1000 : 10_000),
  });
}

/** An attempt that is under way is due again in a minute. */
function isImminent({ due_at: due }: Delivery): boolean {
  return due !== null && Date.parse(due) < Date.now() + 70_000;
}

export function refreshWebhooks(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["webhooks"] });
}
