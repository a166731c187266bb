import { lazy } from "react";
import type { Screen } from "../shell/screen";

const FilesPage = lazy(async () => ({ default: (await import("./FilesPage")).FilesPage }));

export default [
  { path: "/projects/:id/files", render: ({ id = "" }) => <FilesPage key={id} project={id} /> },
] satisfies Screen[];
