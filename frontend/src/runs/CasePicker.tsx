import { Group, NavLink, Progress, ScrollArea, Text } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import type { CaseSummary, Run, RunCase } from "../api/types";
import { caseTitle, progressOf, progressText } from "./cases";
import { StatusBadge } from "./StatusBadge";

interface Props {
  run: Run;
  summaries: CaseSummary[];
  shown: RunCase;
  onPick: (number: number) => void;
}

/** Scrolls the list alone, so that a phone's page stays where it is. */
function reveal(row: HTMLElement | null): void {
  const list = row?.closest(".mantine-ScrollArea-viewport");
  if (!row || !list) return;
  const below = row.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom;
  if (below > 0) list.scrollTop += below;
}

export function CasePicker({ run, summaries, shown, onPick }: Props) {
  const warned = new Set(summaries.filter(({ warnings }) => warnings.length > 0).map(({ name }) => name));
  const warns = (runCase: RunCase) => warned.has(runCase.name) && (run.kind === "simulation" || runCase === shown);
  return (
    <ScrollArea.Autosize mah="30dvh" role="group" aria-label="Cases">
      {run.cases.map((runCase) => (
        <NavLink
          key={runCase.number}
          component="button"
          py={5}
          style={{ borderRadius: 6 }}
          active={runCase === shown}
          aria-pressed={runCase === shown}
          onClick={() => onPick(runCase.number)}
          label={caseTitle(run, runCase)}
          ref={runCase === shown ? reveal : undefined}
          description={
            runCase.status === "running" && (
              <Progress size="xs" mt={3} value={progressOf(runCase)} aria-label={`Progress of ${runCase.name}`} />
            )
          }
          rightSection={
            <Group gap={8} wrap="nowrap">
              {warns(runCase) && <IconAlertTriangle size={15} color="gold" aria-label="Has warnings" />}
              <Text size="xs" c="dimmed">
                {progressText(runCase)}
              </Text>
              {runCase.status !== "queued" && runCase.status !== "running" && <StatusBadge status={runCase.status} />}
            </Group>
          }
        />
      ))}
    </ScrollArea.Autosize>
  );
}
