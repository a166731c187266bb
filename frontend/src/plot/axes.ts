import { roundAtLeast } from "../units/roundNumbers";

export type Range = readonly [low: number, high: number];

/** Of the values, with a little room at each end. Values that never change get some width too. */
export function rangeOf(values: readonly number[]): Range {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const room = Math.max(0.06 * (high - low), 1e-4 * Math.abs(high)) || 1e-3;
  return [low - room, high + room];
}

/** About its middle, to at least that span. */
export function widened([low, high]: Range, span: number): Range {
  const more = Math.max(0, span - (high - low)) / 2;
  return [low - more, high + more];
}

export function tickLabel(tick: number): string {
  return String(Number(tick.toPrecision(7))).replace("-", "−");
}

/** Round values in the range: no more than one over `most`. */
export function ticksIn([low, high]: Range, most: number): number[] {
  const step = roundAtLeast((high - low) / most);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
}
