import { lazy } from "react";
import type { Screen } from "../shell/screen";

const RunPage = lazy(async () => ({ default: (await import("./RunPage")).RunPage }));

export default [
  { path: "/runs/:id", render: ({ id = "" }) => <RunPage key={id} runId={id} /> },
  {
    path: "/runs/:id/cases/:number",
    render: ({ id = "", number }) => <RunPage key={id} runId={id} caseNumber={Number(number)} />,
  },
] satisfies Screen[];
