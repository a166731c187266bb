import { Button, Group, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { Link } from "wouter";
import type { Run, RunCase } from "../../api/types";
import { Pending } from "../../shell/Pending";
import { useCanEdit } from "../../sign-in/useCanEdit";
import { counted } from "../../units/format";
import { basisQuery, digestQuery, verdictQuery } from "../queries";
import { Directions } from "../shared/Directions";
import { DigestFacts, Fact, Facts } from "../shared/Facts";
import panels from "../shared/Finding.module.css";
import { Remarks } from "../shared/Remarks";
import { ReportButtons } from "../shared/ReportButton";
import { SCREEN_ONLY, Section } from "../shared/Sheet";
import { StateLabel } from "../shared/StateLabel";
import { STATE_OF, STATES, toneOf } from "../shared/states";
import { finding, scope } from "../shared/words";
import { viewsOf } from "./CaseLink";
import { Cases } from "./Cases";
import { Checks } from "./Checks";
import { Plan } from "./Plan";
import { Rules } from "./Rules";
import { UncheckedParts } from "./UncheckedParts";

interface Props {
  run: Run;
  /** Those of the run that this verdict rests on. */
  cases: RunCase[];
  /** Follows the verdict's word, where it is not that of the design as it stands. */
  qualifier?: string;
  isOld?: boolean;
}

export function VerdictResult({ run, cases, qualifier, isOld = false }: Props) {
  const { data: verdict, error } = useQuery(verdictQuery(run));
  const { data: digest, error: digestError } = useQuery(digestQuery(run));
  const { data: basis, error: basisError } = useQuery(basisQuery(run));
  const [search, setSearch] = useState("");
  const checks = useRef<HTMLDivElement>(null);
  const canEdit = useCanEdit();
  if (!verdict || !digest) return <Pending error={error ?? digestError} />;
  const views = viewsOf(run, cases);
  const state = STATE_OF[verdict.verdict];
  const tone = isOld && state === "holds" ? "out_of_date" : state;
  const word = tone === "out_of_date" ? `Out of date: revision ${run.revision} passed` : STATES[state].label;
  const find = (name: string) => {
    setSearch(name);
    checks.current?.scrollIntoView({ block: "start" });
  };
  return (
    <>
      <Stack component="section" aria-label="Verdict" className={panels.banner} style={toneOf(tone)}>
        <div>
          <h2>
            <StateLabel state={tone} label={qualifier ? `${word} ${qualifier}` : word} />
          </h2>
          <Text mt={2}>{finding(digest)}</Text>
          <Text size="xs" c="dimmed" mt={2}>
            {scope(digest)}, in {counted(digest.cases, "case")}. Seapen certifies nothing.
          </Text>
          <Remarks of={verdict.reasons} />
        </div>
        <Facts>
          <DigestFacts digest={digest} doubtful={isOld} />
          <Fact title="Warnings" value={String(digest.warnings || "None")} tone={digest.warnings ? "wary" : undefined}>
            {digest.warnings > 0 && "Read them below."}
          </Fact>
        </Facts>
        <Group gap="xs" className={SCREEN_ONLY}>
          <ReportButtons run={run} />
          {canEdit && (
            <Button component={Link} href={`/designs/${run.design_id}`} size="xs" variant="default">
              Edit the design
            </Button>
          )}
        </Group>
      </Stack>
      <div ref={checks}>
        <Checks rows={verdict.components} views={views} search={search} onSearch={setSearch} />
      </div>
      {basis ? <Plan parts={basis.plan} onPick={find} /> : <Pending error={basisError} />}
      <Directions digest={digest} doubtful={isOld} />
      <UncheckedParts rows={verdict.unchecked} views={views} />
      {verdict.warnings.length > 0 && (
        <Section title="Warnings">
          <Remarks of={verdict.warnings} />
        </Section>
      )}
      <Cases cases={verdict.cases} views={views} />
      {basis && <Rules basis={basis} />}
      <Text size="xs" c="dimmed" style={{ overflowWrap: "anywhere" }}>
        Seapen {verdict.engine_version}. Design hash, SHA-256: {verdict.design_hash}
      </Text>
    </>
  );
}
