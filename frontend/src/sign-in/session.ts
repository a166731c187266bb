import { queryOptions } from "@tanstack/react-query";
import { createContext, use } from "react";
import { hasStatus, isPassing } from "../api/ApiError";
import { answer, api } from "../api/client";
import { queryClient, SESSION_KEY } from "../api/queryClient";
import type { components } from "../api/schema";
import { forgetPage, landOn, takeArrival, type Arrival } from "./link";

type Schemas = components["schemas"];
export type Me = Schemas["Me"];
export type Role = Me["role"];
export type Credentials = Schemas["PasswordSignIn"] | Schemas["TokenSignIn"];
export type Session = Schemas["SignInState"] & { failure?: string };

const STALE_LINK = "That sign-in link is no longer valid.";

let arrival: Arrival | null = null;
let userId: string | undefined;

/** Asked again whenever the window regains focus, so a new role or a sign-out in another tab is noticed. */
export const sessionQuery = queryOptions({
  queryKey: SESSION_KEY,
  queryFn: async (): Promise<Session> => {
    const session = await arrive(arrival ?? {});
    arrival = null;
    return adopt(session);
  },
});

async function arrive({ token, failure }: Arrival): Promise<Session> {
  if (token === undefined) return { ...(await answer(api.GET("/api/v1/session"))), failure };
  try {
    return await answer(api.POST("/api/v1/session", { body: { token } }));
  } catch (error) {
    if (isPassing(error)) throw error;
    return arrive({ failure: hasStatus(error, 401) ? STALE_LINK : (error as Error).message });
  }
}

function adopt(session: Session): Session {
  // Nothing that one user has loaded may be shown to the next.
  if (session.user?.id !== userId) queryClient.removeQueries({ predicate: (q) => q.queryKey[0] !== SESSION_KEY[0] });
  userId = session.user?.id;
  if (session.user) landOn(session.user.role === "viewer" ? "/dashboard" : "/");
  return session;
}

/** A link's token is traded for a cookie that scripts cannot read, and kept nowhere. */
export function watchForLinks(): void {
  arrival = takeArrival();
  window.addEventListener("hashchange", () => {
    const next = takeArrival();
    if (!next) return;
    arrival = next;
    void queryClient.resetQueries({ queryKey: SESSION_KEY });
  });
}

export async function signIn(body: Credentials): Promise<void> {
  const session = await answer(api.POST("/api/v1/session", { body }));
  await queryClient.cancelQueries({ queryKey: SESSION_KEY });
  queryClient.setQueryData(SESSION_KEY, adopt(session));
}

export async function signOut(): Promise<void> {
  await answer(api.DELETE("/api/v1/session"));
  await refreshSession();
  forgetPage();
}

export function refreshSession(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}

export const UserContext = createContext<Me | null>(null);

export function useUser(): Me {
  const user = use(UserContext);
  if (!user) throw new Error("Nobody is signed in.");
  return user;
}
