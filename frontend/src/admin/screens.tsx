import type { Screen } from "../shell/screen";
import { AuditPage } from "./AuditPage";
import { ProjectsPage } from "./ProjectsPage";
import { UsersPage } from "./UsersPage";

export default [
  { path: "/admin", render: () => <UsersPage /> },
  { path: "/admin/projects", render: () => <ProjectsPage /> },
  { path: "/admin/audit", render: () => <AuditPage /> },
] satisfies Screen[];
