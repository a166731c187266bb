import { Alert, Center, Text } from "@mantine/core";
import { useQueryClient } from "@tanstack/react-query";
import { lazy, Suspense, useEffect, useState } from "react";
import { useLocation } from "wouter";
import { hasEnded, type Run } from "../api/types";
import { KINDS } from "../queue/words";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { dateAndTime } from "../units/format";
import { openingCase } from "./cases";
import { RunActions } from "./RunActions";
import { StatusBadge } from "./StatusBadge";
import { useLiveRun } from "./useLiveRun";

// It brings the 3D library, which a study's findings can do without.
const CaseView = lazy(async () => ({ default: (await import("./CaseView")).CaseView }));
const StudyRunPage = lazy(async () => ({ default: (await import("../studies/StudyRunPage")).StudyRunPage }));

interface Props {
  runId: string;
  /** Without one, a simulation opens on its most telling case, and a study on its findings. */
  caseNumber?: number;
}

export function RunPage(props: Props) {
  const queryClient = useQueryClient();
  const [attempt, setAttempt] = useState(0);
  const [isStudy, setIsStudy] = useState(false);
  // A retried run keeps its id, and computes its unfinished cases anew.
  const startAfresh = () => {
    queryClient.removeQueries({ queryKey: ["runs", props.runId] });
    setAttempt(attempt + 1);
  };
  // The findings follow the run themselves, so this page stops doing so.
  if (isStudy && props.caseNumber === undefined) return <StudyRunPage runId={props.runId} />;
  return <Attempt key={attempt} {...props} onRetried={startAfresh} onStudy={setIsStudy} />;
}

interface Callbacks {
  onRetried: () => void;
  onStudy: (isStudy: boolean) => void;
}

function Attempt({ runId, caseNumber, onRetried, onStudy }: Props & Callbacks) {
  const { run, error } = useLiveRun(runId);
  const isStudy = run !== null && run.kind !== "simulation";
  useEffect(() => onStudy(isStudy), [onStudy, isStudy]);
  if (!run || (isStudy && caseNumber === undefined)) {
    return (
      <Page title="Run">
        <Pending error={error} />
      </Page>
    );
  }
  const study = { title: `${KINDS[run.kind]}: ${run.design_name}`, href: `/runs/${run.id}` };
  return (
    <Page
      title={`Revision ${run.revision}, run ${dateAndTime(run.created_at)}`}
      parent={isStudy ? study : { title: run.design_name, href: `/designs/${run.design_id}` }}
      status={<StatusBadge status={run.status} />}
      actions={run.status !== "done" && <RunActions run={run} onRetried={onRetried} />}
    >
      <Suspense fallback={<Pending />}>
        <Cases run={run} caseNumber={caseNumber} connectionLost={error !== null} />
      </Suspense>
    </Page>
  );
}

function Cases({ run, caseNumber, connectionLost }: { run: Run; caseNumber?: number; connectionLost: boolean }) {
  const [, navigate] = useLocation();
  const [picked, setPicked] = useState<number | null>(null);
  const named = run.cases.find(({ number }) => number === (caseNumber ?? picked));
  if (!named && (caseNumber !== undefined || run.cases.length === 0)) {
    return (
      <Center h="100%" p="md">
        {run.error ? (
          <Alert color="red" title="The run failed" style={{ whiteSpace: "pre-line" }}>
            {run.error}
          </Alert>
        ) : (
          <Text c="dimmed">
            {hasEnded(run.status) ? "The run has no such case." : "This case has not been planned yet."}
          </Text>
        )}
      </Center>
    );
  }
  const shown = named ?? openingCase(run.cases);
  // Once a case is on show, another one's first frame must not take its place.
  if (!named && shown.frames_ready > 0) setPicked(shown.number);
  const pick = (number: number) =>
    caseNumber === undefined ? setPicked(number) : navigate(`/runs/${run.id}/cases/${number}`, { replace: true });
  return <CaseView run={run} shown={shown} onPick={pick} connectionLost={connectionLost} />;
}
