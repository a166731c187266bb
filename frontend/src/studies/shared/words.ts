import { counted } from "../../units/format";
import { compass } from "./compass";
import type { BoatLimit, Check, Digest, DirectionMargin, FatigueLife, LimitState } from "./types";
import { margin, percent } from "./utilisation";

export const CHECKS: Record<Check, string> = {
  line: "tension",
  shackle: "shackle",
  plate: "plate",
  anchor: "anchor",
  stress: "stress",
  net: "twine",
  crop: "load at its top",
  flotation: "buoyancy",
  volume_loss: "loss of volume",
  buoy_submergence: "buoy submergence",
  anchor_uplift: "anchor uplift",
  excursion: "excursion",
  fatigue: "fatigue damage",
};

export const LIMIT_STATES: Record<LimitState, string> = {
  ultimate: "Intact",
  accident: "Accident",
  fatigue: "Fatigue",
};

const SCOPES: Record<LimitState, string> = { ultimate: "storms", accident: "accidents", fatigue: "fatigue" };
const OCCASIONS: Record<LimitState, string> = {
  ultimate: "with nothing broken",
  accident: "after an accident",
  fatigue: "in fatigue",
};
const LONGEST_LIFE = 1000; // years; beyond it a fatigue curve says nothing useful

export function listed(words: string[]): string {
  return new Intl.ListFormat("en-GB").format(words);
}

/** What the verdict covers. */
export function scope({ limit_states: states, standard }: Digest): string {
  return `Checked for ${listed(states.map((state) => SCOPES[state])) || "nothing"}, by the rule set ${standard}`;
}

export function finding(digest: Digest): string {
  const over = digest.overloaded_parts;
  const overloaded = `${counted(over, "part")} ${over === 1 ? "is" : "are"} loaded beyond what the rules allow.`;
  if (digest.verdict === "pass") return "Every part that was checked is strong enough.";
  if (digest.verdict === "fail") return over ? overloaded : "One broken line would set it adrift.";
  const gap = digest.unsolved_cases
    ? `${digest.unsolved_cases} of ${counted(digest.cases, "load case")} gave no result.`
    : (digest.reason ?? "");
  return `It is not known to hold. ${gap}${over ? ` Already, ${overloaded}` : ""}`;
}

export function occasion({ limit_state: state, bearing }: NonNullable<Digest["governing"]>): string {
  return OCCASIONS[state] + (bearing === null ? "" : `, in weather from the ${compass(bearing)}`);
}

export function years(life: FatigueLife): string {
  if (life.years === null || life.years > LONGEST_LIFE) return `Over ${LONGEST_LIFE} years`;
  // Rounded down, so that a life just short of what is needed never reads as enough.
  if (life.years < 0.1) return "Under 0.1 years";
  return `${life.years < 10 ? (Math.floor(10 * life.years) / 10).toFixed(1) : Math.floor(life.years)} years`;
}

/** An incomplete verdict vouches for no direction: its accidents are chosen from all the intact cases. */
export function directionsOf({ directions, verdict }: Pick<Digest, "directions" | "verdict">): DirectionMargin[] {
  return verdict === "incomplete" ? directions.map((each) => ({ ...each, complete: false })) : directions;
}

export function directionMargin({ utilisation, complete, adrift }: DirectionMargin): string {
  if (adrift) return "adrift after one break";
  if (utilisation === null) return "not known";
  if (complete) return margin(utilisation);
  return utilisation > 1 ? `at least ${margin(utilisation)}` : `not known; ${percent(utilisation)} used so far`;
}

/** A direction that is not known ranks above every one that is known to hold. */
export function worstDirection(directions: DirectionMargin[]): DirectionMargin | undefined {
  const used = ({ utilisation }: DirectionMargin) => utilisation ?? 1;
  const rank = (each: DirectionMargin) =>
    each.adrift ? Number.MAX_VALUE : Math.max(used(each), each.complete ? 0 : 1);
  return directions.toSorted((a, b) => rank(b) - rank(a) || used(b) - used(a)).at(0);
}

export function speed(metresASecond: number): string {
  return `${Number(metresASecond.toFixed(3))}\u00a0m/s`;
}

/** For each sea, the limit that holds from every direction that was tried. */
export function boatLimits(limits: BoatLimit[]): [sea: string, words: string][] {
  return [...new Set(limits.map((limit) => limit.sea))].map((sea) => {
    const tried = limits.filter((limit) => limit.sea === sea);
    const worst = tried.reduce((a, b) => ((b.current ?? -1) < (a.current ?? -1) ? b : a));
    const from = `from the ${compass(worst.bearing)}`;
    if (worst.current === null) {
      return [sea, worst.ended_by === "unsolved" ? `not known ${from}` : `no go ${from}`];
    }
    return [sea, `current up to ${speed(worst.current)}${tried.length === 1 ? ` ${from}` : ""}`];
  });
}
