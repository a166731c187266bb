import type { Screen } from "../shell/screen";
import { HostsPage } from "./HostsPage";
import { WebhooksPage } from "./WebhooksPage";

export default [
  { path: "/webhooks", render: () => <WebhooksPage /> },
  { path: "/admin/webhooks", render: () => <HostsPage /> },
] satisfies Screen[];
