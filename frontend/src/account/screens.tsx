import type { Screen } from "../shell/screen";
import { AccountPage } from "./AccountPage";

export default [{ path: "/account", render: () => <AccountPage /> }] satisfies Screen[];
