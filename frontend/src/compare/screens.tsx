import { lazy } from "react";
import type { Screen } from "../shell/screen";

const ComparePage = lazy(async () => ({ default: (await import("./ComparePage")).ComparePage }));

export default [{ path: "/compare/:a/:b?", render: ({ a = "", b }) => <ComparePage a={a} b={b} /> }] satisfies Screen[];
