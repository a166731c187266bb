import { lazy } from "react";
import type { Screen } from "../shell/screen";

// It brings the YAML library, which the lists can do without.
const StudiesPage = lazy(async () => ({ default: (await import("./StudiesPage")).StudiesPage }));

export default [
  {
    path: "/designs/:id/studies/:kind?",
    render: ({ id = "", kind }) => <StudiesPage key={id} designId={id} tab={kind} />,
  },
] satisfies Screen[];
