import { useUser, type Me } from "./session";

/** Those of the signed-in user, by name. An admin has them all. */
export function useProjects(): Me["projects"] {
  return useUser().projects;
}
