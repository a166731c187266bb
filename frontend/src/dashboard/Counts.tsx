import { UnstyledButton } from "@mantine/core";
import { StateLabel } from "../studies/shared/StateLabel";
import { STATES, toneOf } from "../studies/shared/states";
import type { FarmState } from "../studies/shared/types";
import classes from "./Dashboard.module.css";

interface Props {
  counts: Record<FarmState, number>;
  chosen?: FarmState;
  onChoose: (state?: FarmState) => void;
}

/** How many farms are in each state. Pressing one shows those alone. */
export function Counts({ counts, chosen, onChoose }: Props) {
  return (
    <div className={classes.counts} role="group" aria-label="Farms by state">
      {(Object.keys(STATES) as FarmState[]).map((state) => (
        <UnstyledButton
          key={state}
          className={classes.count}
          style={toneOf(state)}
          aria-pressed={state === chosen}
          data-none={counts[state] === 0 || undefined}
          onClick={() => onChoose(state === chosen ? undefined : state)}
        >
          <b>{counts[state].toLocaleString("en")}</b> <StateLabel state={state} />{" "}
          <small>{STATES[state].meaning}</small>
        </UnstyledButton>
      ))}
    </div>
  );
}
