import type { Screen } from "../shell/screen";
import { HistoryPage } from "./HistoryPage";

export default [
  { path: "/designs/:id/history", render: ({ id = "" }) => <HistoryPage key={id} designId={id} /> },
] satisfies Screen[];
