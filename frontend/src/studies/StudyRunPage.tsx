import { Alert, Anchor, Group, Progress, Text } from "@mantine/core";
import { IconHistory } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { hasEnded, type Run } from "../api/types";
import { farmQuery } from "../dashboard/queries";
import { RunAction } from "../queue/RunAction";
import { activity, KINDS } from "../queue/words";
import { useLiveRun } from "../runs/useLiveRun";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { dateAndTime } from "../units/format";
import { LimitsResult } from "./limits/LimitsResult";
import { SensitivityResult } from "./sensitivity/SensitivityResult";
import { Remarks } from "./shared/Remarks";
import { SCREEN_ONLY, Section, Sheet } from "./shared/Sheet";
import { SizingResult } from "./sizing/SizingResult";
import { StageProgress } from "./Stages";
import { VerdictResult } from "./verdict/VerdictResult";

const MOST_ERRORS = 20;

function UnderWay({ run }: { run: Run }) {
  const percent = Math.floor(100 * run.progress);
  return (
    <Section title="Progress" about="It goes on if you leave this page. You will find it again in the queue.">
      <Group justify="space-between" mb="xs">
        <Text fw={600}>{activity(run)}</Text>
        <RunAction run={run} />
      </Group>
      <Progress size="lg" mb="md" value={percent} aria-label="Progress of the run" />
      <StageProgress run={run} />
    </Section>
  );
}

function NoResult({ run, onRetry }: { run: Run; onRetry: () => void }) {
  const title = run.status === "cancelled" ? "It was cancelled, and has no result" : "It stopped with no result";
  return (
    <Section title={title} about={run.cases.length > 0 && "A retry keeps the cases that were finished."}>
      <Remarks of={run.error?.split("\n").slice(0, MOST_ERRORS) ?? []} />
      <RunAction run={run} onRetry={onRetry} />
      <StageProgress run={run} />
    </Section>
  );
}

function Findings({ run }: { run: Run }) {
  const { data: farm, error } = useQuery(farmQuery(run.design_id));
  // Until it is known whether the design has changed, a pass must not be shown as if it stood.
  if (!farm) return <Pending error={error} />;
  const [designChanged, engineChanged] = [farm.revision !== run.revision, farm.engine_version !== run.engine_version];
  const isOld = designChanged || engineChanged;
  return (
    <>
      {isOld && (
        <Alert color="violet" icon={<IconHistory />} role="note">
          {designChanged &&
            `The design has changed since: this is for revision ${run.revision}, and the latest is ${farm.revision}. `}
          {engineChanged && `This was computed by another version of Seapen, ${run.engine_version}.`}
        </Alert>
      )}
      {run.kind === "assessment" && <VerdictResult run={run} cases={run.cases} isOld={isOld} />}
      {run.kind === "sensitivity" && <SensitivityResult run={run} />}
      {run.kind === "limits" && <LimitsResult run={run} isOld={isOld} />}
      {run.kind === "sizing" && <SizingResult run={run} isLatest={!designChanged} />}
    </>
  );
}

function Followed({ runId, onRetry }: { runId: string; onRetry: () => void }) {
  const { run, error } = useLiveRun(runId);
  if (!run) {
    return (
      <Page title="Study">
        <Pending error={error} />
      </Page>
    );
  }
  const title = KINDS[run.kind];
  const hasFindings = hasEnded(run.status) && run.digest !== null;
  return (
    <Page title={title} parent={{ title: run.design_name, href: `/designs/${run.design_id}` }}>
      <Sheet title={`${title}: ${run.design_name}`}>
        <Group justify="space-between" gap="4px 12px">
          <Text size="sm" c="dimmed">
            Revision {run.revision} · started {dateAndTime(run.created_at)}
            {run.started_by && ` by ${run.started_by}`}
          </Text>
          <Group className={SCREEN_ONLY}>
            {hasFindings && <RunAction run={run} onRetry={onRetry} />}
            <Anchor component={Link} href={`/designs/${run.design_id}/studies/${run.kind}`} size="sm">
              All studies of this design
            </Anchor>
          </Group>
        </Group>
        {error && (
          <Alert color="red" title="Contact with the service is lost">
            {error.message}
          </Alert>
        )}
        {!hasEnded(run.status) ? (
          <UnderWay run={run} />
        ) : hasFindings ? (
          <Findings run={run} />
        ) : (
          <NoResult run={run} onRetry={onRetry} />
        )}
      </Sheet>
    </Page>
  );
}

/** An assessment or a study: its progress, and then what it found. */
export function StudyRunPage({ runId }: { runId: string }) {
  // A run's events end when it does, so one that is tried again is followed afresh.
  const [attempt, setAttempt] = useState(0);
  return <Followed key={attempt} runId={runId} onRetry={() => setAttempt(attempt + 1)} />;
}
