import { inUnit, PERCENT, unitFor } from "../../units/format";
import type { Schemas } from "../shared/types";

export type Component = Schemas["Component"];
export type Row = Schemas["Unchecked"] | Component;

export function partName({ name, section }: Row): string {
  return section ? `${name}, section ${section}` : name;
}

/** As "U12", by which the report knows it too. */
export function caseLabel(name: string): string {
  return name.split(" ")[0];
}

/** A row's load and capacities share one unit, so that they can be compared at a glance. */
export function measured(row: Row, value: number | null): string {
  if (value === null) return "–";
  const largest = Math.max(row.load ?? 0, "capacity" in row ? row.capacity : 0);
  const unit = row.check === "volume_loss" ? PERCENT : unitFor(row.unit, largest);
  if (!unit.symbol && value !== 0 && Math.abs(value) < 0.01) return value.toExponential(1);
  return `${inUnit(value, unit)}\u00a0${unit.symbol}`.trim();
}
