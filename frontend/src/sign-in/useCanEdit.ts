import { useUser } from "./session";

/** Whether the signed-in user may change designs and start runs. */
export function useCanEdit(): boolean {
  return useUser().role !== "viewer";
}
