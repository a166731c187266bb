import { lazy } from "react";
import type { Screen } from "../shell/screen";

// It brings the 3D library, which the lists can do without.
const RunPage = lazy(async () => ({ default: (await import("./RunPage")).RunPage }));

export default [{ path: "/runs/:id", render: ({ id = "" }) => <RunPage key={id} runId={id} /> }] satisfies Screen[];
