import { Anchor, Text } from "@mantine/core";
import { IconHistory, IconHourglass, IconPlayerStop } from "@tabler/icons-react";
import { Link } from "wouter";
import { hasEnded } from "../api/types";
import { toneOf } from "../studies/shared/states";
import type { Farm, Schemas } from "../studies/shared/types";
import { finding, scope } from "../studies/shared/words";
import { counted, dateAndTime } from "../units/format";
import classes from "./Dashboard.module.css";

type Finding = Schemas["FarmAssessment"] | Schemas["FarmBoatLimits"];

export function isOld(found: Finding): boolean {
  return found.design_changed || found.engine_changed;
}

export function Age({ found, farm }: { found: Finding; farm: Farm }) {
  if (!isOld(found)) return null;
  return (
    <p className={classes.notice} style={toneOf("out_of_date")}>
      <IconHistory size={15} aria-hidden />
      <span>
        {found.design_changed &&
          `The design has changed since: this is for revision ${found.revision}, and the latest is ${farm.revision}. `}
        {found.engine_changed && `This was computed by another version of Seapen, ${found.engine_version}.`}
      </span>
    </p>
  );
}

const ATTEMPTS = {
  queued: "An assessment is waiting in the queue",
  running: "An assessment is under way",
  cancelled: "The latest assessment was cancelled",
  failed: "The latest assessment stopped with no verdict",
  done: "The latest assessment stopped with no verdict",
};

function Attempt({ attempt }: { attempt: NonNullable<Farm["attempt"]> }) {
  const Icon = hasEnded(attempt.status) ? IconPlayerStop : IconHourglass;
  return (
    <p className={classes.notice}>
      <Icon size={15} aria-hidden />
      <Anchor component={Link} href={`/runs/${attempt.run_id}`} inherit underline="always">
        {ATTEMPTS[attempt.status]}
      </Anchor>
    </p>
  );
}

function sentence({ state, assessment }: Farm): string {
  if (!assessment) return "Nothing is known of its strength.";
  if (state === "out_of_date") return "It is not known to hold as it stands. The figures are those of an earlier pass.";
  return finding(assessment.digest);
}

/** What is known of a farm, how far that goes, and what is being done about it. */
export function Story({ farm }: { farm: Farm }) {
  const { assessment, attempt } = farm;
  const details = [
    farm.project_name,
    farm.cages > 0 && counted(farm.cages, "cage"),
    assessment && scope(assessment.digest),
    assessment ? dateAndTime(assessment.found_at) : `Saved ${dateAndTime(farm.updated_at)}`,
  ];
  return (
    <>
      <Text mt={2}>{sentence(farm)}</Text>
      <Text size="xs" c="dimmed" mt={2}>
        {details.filter(Boolean).join(" · ")}
      </Text>
      {assessment && <Age found={assessment} farm={farm} />}
      {attempt && <Attempt attempt={attempt} />}
    </>
  );
}
