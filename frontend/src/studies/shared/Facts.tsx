import type { ReactNode } from "react";
import { counted } from "../../units/format";
import classes from "./Finding.module.css";
import { Meter } from "./Legend";
import type { Digest } from "./types";
import { percent } from "./utilisation";
import { CHECKS, listed, occasion, years } from "./words";

interface FactProps {
  title: string;
  value: string;
  tone?: "bad" | "wary" | "none";
  children?: ReactNode;
}

export function Fact({ title, value, tone, children }: FactProps) {
  return (
    <div>
      <dt>{title}</dt>
      <dd>
        <b data-tone={tone}>{value}</b>
        {children}
      </dd>
    </div>
  );
}

export function Facts({ children }: { children: ReactNode }) {
  return <dl className={classes.facts}>{children}</dl>;
}

function Utilisation({ digest: { governing, verdict }, doubtful }: { digest: Digest; doubtful: boolean }) {
  if (!governing) return <Fact title="Highest utilisation" value="Not known" tone="none" />;
  const { utilisation, part } = governing;
  const partial = verdict === "incomplete";
  const value = partial ? `At least ${percent(utilisation)}` : `${percent(utilisation)} of capacity`;
  return (
    <Fact title="Highest utilisation" value={value} tone={utilisation > 1 ? "bad" : doubtful ? "none" : undefined}>
      <Meter utilisation={utilisation} doubtful={doubtful || partial} />
      {part}, {occasion(governing)}
    </Fact>
  );
}

function Fatigue({ digest, doubtful }: { digest: Digest; doubtful: boolean }) {
  const life = digest.fatigue_life;
  if (!life) return <Fact title="Fatigue life" value="Not checked" tone="none" />;
  const short = life.years !== null && life.years < life.design_life;
  // A sea state with no result adds no damage, so only a life that is already too short says anything.
  if (digest.unsolved_cases > 0 && !short) return <Fact title="Fatigue life" value="Not known" tone="wary" />;
  return (
    <Fact title="Fatigue life" value={years(life)} tone={short ? "bad" : doubtful ? "none" : undefined}>
      {life.design_life} years are needed. The shortest is that of {life.part}.
      {life.unchecked > 0 && ` Not known for ${counted(life.unchecked, "other line")}.`}
    </Fact>
  );
}

function Unchecked({ digest }: { digest: Digest }) {
  const { unchecked_parts: bare, checked_parts: checked, unset_limits: unset } = digest;
  if (bare + checked === 0) return <Fact title="Unchecked parts" value="All" tone="wary" />;
  return (
    <Fact
      title="Unchecked parts"
      value={bare ? `${bare} of ${bare + checked}` : "None"}
      tone={bare ? "wary" : undefined}
    >
      {bare > 0 && "Their strength is not stated, so the verdict leaves them out. "}
      {unset.length > 0 && `No limit is set on ${listed(unset.map((check) => CHECKS[check]))}.`}
    </Fact>
  );
}

/** Inside `Facts`. A `doubtful` result may no longer be true, so only what is bad in it stands out. */
export function DigestFacts({ digest, doubtful = false }: { digest: Digest; doubtful?: boolean }) {
  return (
    <>
      <Utilisation digest={digest} doubtful={doubtful} />
      <Fatigue digest={digest} doubtful={doubtful} />
      <Unchecked digest={digest} />
    </>
  );
}
