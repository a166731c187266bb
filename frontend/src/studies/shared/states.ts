import {
  IconAlertOctagonFilled,
  IconAlertTriangle,
  IconCircleCheck,
  IconCircleDashed,
  IconHistory,
  type Icon,
} from "@tabler/icons-react";
import type { FarmState, Verdict } from "./types";

/** The worst first. Each has its own word and shape as well as its colour, which is the variable of its name. */
export const STATES: Record<FarmState, { label: string; icon: Icon; meaning: string }> = {
  fails: { label: "Fails", icon: IconAlertOctagonFilled, meaning: "Not strong enough" },
  incomplete: { label: "Incomplete", icon: IconAlertTriangle, meaning: "The check has gaps" },
  out_of_date: { label: "Out of date", icon: IconHistory, meaning: "Needs a new check" },
  not_assessed: { label: "Not assessed", icon: IconCircleDashed, meaning: "It has no verdict" },
  holds: { label: "Holds", icon: IconCircleCheck, meaning: "Passed as it stands" },
};

export const STATE_OF: Record<Verdict["verdict"], FarmState> = {
  pass: "holds",
  fail: "fails",
  incomplete: "incomplete",
};

export function toneOf(state: FarmState) {
  return { "--tone": `var(--${state})` } as React.CSSProperties;
}
