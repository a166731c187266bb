import { Group, NativeSelect } from "@mantine/core";
import { useState } from "react";
import type { Status } from "../api/types";
import { Page } from "../shell/Page";
import { SCREEN_ONLY, Section, Sheet } from "../studies/shared/Sheet";
import type { RunKind } from "../studies/shared/types";
import { RunList } from "./RunList";
import { KINDS } from "./words";

const STATUSES: Record<string, Status[] | undefined> = {
  "Any status": undefined,
  "Waiting or running": ["queued", "running"],
  Done: ["done"],
  Failed: ["failed"],
  Cancelled: ["cancelled"],
};
const KIND_CHOICES = [
  { value: "", label: "Any kind" },
  ...Object.entries(KINDS).map(([value, label]) => ({ value, label })),
];

export function QueuePage() {
  const [shown, setShown] = useState("Any status");
  const [kind, setKind] = useState<RunKind | "">("");
  const status = STATUSES[shown];
  const empty = status || kind ? "No run matches." : "Nothing has been run yet. Open a design to run or assess it.";
  return (
    <Page title="Queue">
      <Sheet title="Queue">
        <Section title="Runs" about="Those of all your projects, the newest first.">
          <Group gap="xs" mb="xs" className={SCREEN_ONLY}>
            <NativeSelect
              aria-label="Status"
              data={Object.keys(STATUSES)}
              value={shown}
              onChange={(event) => setShown(event.target.value)}
            />
            <NativeSelect
              aria-label="Kind"
              data={KIND_CHOICES}
              value={kind}
              onChange={(event) => setKind(event.target.value as RunKind | "")}
            />
          </Group>
          <RunList filter={{ status, kind: kind || undefined }} empty={empty} />
        </Section>
      </Sheet>
    </Page>
  );
}
