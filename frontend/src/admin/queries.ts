import { queryOptions } from "@tanstack/react-query";
import { allPages } from "../api/allPages";
import { answer, api } from "../api/client";
import { queryClient } from "../api/queryClient";
import type { components } from "../api/schema";
import { refreshSession } from "../sign-in/session";

export type User = components["schemas"]["User"];
export type Project = components["schemas"]["Project"];

export const usersQuery = queryOptions({
  queryKey: ["users"],
  queryFn: async () => {
    const users = await allPages((after) => answer(api.GET("/api/v1/admin/users", { params: { query: { after } } })));
    return users.sort((a, b) => Number(a.disabled) - Number(b.disabled) || a.name.localeCompare(b.name));
  },
});

/** The projects come with the session. */
export async function refreshUsersAndProjects(): Promise<void> {
  await Promise.all([queryClient.invalidateQueries({ queryKey: usersQuery.queryKey }), refreshSession()]);
}
