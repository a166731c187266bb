import type { Schemas, StudyOptions } from "../shared/types";

export interface Parameter {
  key: string;
  label: string;
  unit: string;
  /** Null where the cases differ. */
  value: number | null;
}

export interface Change {
  key: string | null;
  how: "both" | "by" | "to";
  amount: string;
}

const LONGEST_LABEL = 160; // leaves room in a name for the change

/** As "rope64 › axial stiffness". Entries of a list count from 1. */
function labelOf(path: (string | number)[]): string {
  const steps = path.map((step) => (typeof step === "number" ? String(step + 1) : step));
  const key = (steps.pop() ?? "").replace(/_deg$/, "").replaceAll("_", " ");
  return [...steps.slice(steps.length > 1 && steps[0] !== "site" ? 1 : 0), key].join(" › ").slice(-LONGEST_LABEL);
}

/** The weather that all the chosen cases have, and then the design's own numbers. */
export function parametersOf(options: StudyOptions, cases: Schemas["StudyCase"][]): Parameter[] {
  const byKey = cases.map((each) => new Map(each.parameters.map((one) => [one.path.join("."), one.value])));
  const weather = (cases.at(0)?.parameters ?? [])
    .map((one) => ({ ...one, values: byKey.map((values) => values.get(one.path.join("."))) }))
    .filter(({ values }) => !values.includes(undefined))
    .map(({ path, unit, value, values }) => ({
      key: `cases.*.${path.join(".")}`,
      label: labelOf(["cases", ...path]),
      unit,
      value: new Set(values).size === 1 ? value : null,
    }));
  const own = options.parameters.map(({ path, unit, value }) => ({
    key: path.join("."),
    label: labelOf(path),
    unit,
    value,
  }));
  return [...weather, ...own];
}

export function variationsOf({ how, amount }: Change, { key, label, unit }: Parameter): Schemas["Variation"][] {
  const number = Number(amount);
  if (how === "to") return [{ name: `${label} = ${number} ${unit}`.trim(), set: { [key]: number }, scale: {} }];
  return (how === "both" ? [-Math.abs(number), Math.abs(number)] : [number]).map((points) => ({
    name: `${label} ${points < 0 ? "−" : "+"}${Math.abs(points)} %`,
    set: {},
    scale: { [key]: (100 + points) / 100 },
  }));
}
