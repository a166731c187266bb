import { lazy } from "react";
import type { Screen } from "../shell/screen";

// It brings the 3D library, which the lists can do without.
const EditorPage = lazy(async () => ({ default: (await import("./EditorPage")).EditorPage }));

export default [
  { path: "/designs/:id", render: ({ id = "" }) => <EditorPage key={id} designId={id} /> },
] satisfies Screen[];
