import { Alert, Anchor, Button, Center, Group, Progress, Text } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { hasEnded } from "../api/types";
import { StatusBadge } from "../runs/StatusBadge";
import { Pending } from "../shell/Pending";
import { STATE_OF } from "../studies/shared/states";
import type { RunItem, RunKind } from "../studies/shared/types";
import { percent } from "../studies/shared/utilisation";
import { counted, dateAndTime } from "../units/format";
import { runListQuery, type RunFilter } from "./queries";
import { RunAction } from "./RunAction";
import classes from "./RunList.module.css";
import { activity, KINDS, lasting } from "./words";

const VERDICTS = { pass: "Passed", fail: "Did not pass", incomplete: "Incomplete" };

/** What it found, in the past tense: the dashboard says what stands today. */
function Found({ digest, kind }: { digest: NonNullable<RunItem["digest"]>; kind: RunKind }) {
  const { verdict, utilisation, go } = digest;
  if (!verdict && typeof go !== "boolean") return null;
  const state = verdict ? STATE_OF[verdict] : go ? "holds" : "fails";
  return (
    <Text size="sm" fw={600} c={state === "holds" ? undefined : `var(--${state})`}>
      {verdict ? VERDICTS[verdict] : go ? "Go" : "No go"}
      {kind === "sizing" && " as sized"}
      {verdict !== "incomplete" && typeof utilisation === "number" && `, at ${percent(utilisation)}`}
    </Text>
  );
}

function Outcome({ run }: { run: RunItem }) {
  if (!hasEnded(run.status)) {
    return (
      <div>
        <Group gap="xs" mb={6}>
          <StatusBadge status={run.status} />
          <Text size="sm">{activity(run)}</Text>
        </Group>
        <Progress size="sm" value={Math.floor(100 * run.progress)} aria-label="Progress" />
      </div>
    );
  }
  const took = run.started_at && run.ended_at && (Date.parse(run.ended_at) - Date.parse(run.started_at)) / 1000;
  return (
    <div>
      <Group gap="xs">
        <StatusBadge status={run.status} />
        {run.digest && <Found digest={run.digest} kind={run.kind} />}
      </Group>
      <Text size="xs" c="dimmed" lineClamp={2} mt={2}>
        {run.error ?? `${counted(run.case_count, "case")}${took ? `, ${lasting(took)}` : ""}`}
      </Text>
    </div>
  );
}

/** The newest first. Within one design, its name is left out. */
export function RunList({ filter, empty }: { filter: RunFilter; empty: string }) {
  const query = useInfiniteQuery(runListQuery(filter));
  if (!query.data) return <Pending error={query.error} />;
  const runs = query.data.pages.flatMap((page) => page.items);
  return (
    <>
      {query.error && (
        <Alert color="red" title="This may no longer be true" mb="xs">
          {query.error.message}
        </Alert>
      )}
      {runs.length === 0 ? (
        <Text size="sm" c="dimmed">
          {empty}
        </Text>
      ) : (
        <ul className={classes.runs} aria-label="Runs" aria-busy={query.isPlaceholderData}>
          {runs.map((run) => (
            <li key={run.id}>
              <div>
                <Anchor component={Link} href={`/runs/${run.id}`} size="sm" fw={600}>
                  {KINDS[run.kind]} of {filter.design ? `revision ${run.revision}` : run.design_name}
                </Anchor>
                <Text size="xs" c="dimmed">
                  {[!filter.design && `Revision ${run.revision}`, run.started_by, dateAndTime(run.created_at)]
                    .filter(Boolean)
                    .join(" · ")}
                </Text>
              </div>
              <Outcome run={run} />
              <RunAction run={run} />
            </li>
          ))}
        </ul>
      )}
      {query.hasNextPage && (
        <Center mt="xs">
          <Button variant="default" loading={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
            Show older runs
          </Button>
        </Center>
      )}
    </>
  );
}
