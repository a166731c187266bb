import type { Screen } from "../shell/screen";
import { DesignsPage } from "./DesignsPage";

export default [{ path: "/", render: () => <DesignsPage /> }] satisfies Screen[];
