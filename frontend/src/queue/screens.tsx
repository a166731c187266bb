import type { Screen } from "../shell/screen";
import { QueuePage } from "./QueuePage";

export default [{ path: "/queue", render: () => <QueuePage /> }] satisfies Screen[];
