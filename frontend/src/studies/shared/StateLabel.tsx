import classes from "./Finding.module.css";
import { STATES, toneOf } from "./states";
import type { FarmState } from "./types";

/** `label` stands in for the state's own word, as "Go" does for "Holds". */
export function StateLabel({ state, label }: { state: FarmState; label?: string }) {
  const { icon: Icon, label: usual } = STATES[state];
  return (
    <span className={classes.state} style={toneOf(state)}>
      <Icon size="1.15em" aria-hidden />
      {label ?? usual}
    </span>
  );
}
