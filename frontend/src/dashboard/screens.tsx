import type { Screen } from "../shell/screen";
import { DashboardPage } from "./DashboardPage";
import { FarmPage } from "./FarmPage";

export default [
  { path: "/dashboard", render: () => <DashboardPage /> },
  { path: "/dashboard/:id", render: ({ id = "" }) => <FarmPage key={id} designId={id} /> },
] satisfies Screen[];
