import type { Role } from "./session";

export const ROLES: Record<Role, { label: string; may: string }> = {
  viewer: { label: "Viewer", may: "Reads the farms, results and reports of their projects." },
  designer: { label: "Designer", may: "Also changes those designs and starts runs." },
  admin: { label: "Admin", may: "Does everything in every project, and manages users." },
};
