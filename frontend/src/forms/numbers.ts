import { numberOf, textOf, type Value } from "../document/values";
import type { Unit } from "../units/format";

const SCALED: Partial<Record<string, Unit>> = {
  N: { symbol: "kN", size: 1e3 },
  Pa: { symbol: "MPa", size: 1e6 },
  deg: { symbol: "°", size: 1 },
};

/** The unit that a field shows for one of the design's. */
export function shownUnit(unit: string): Unit {
  const symbol = unit.replace(/(?<=[ms])[234]/g, (power) => "²³⁴"[Number(power) - 2]);
  return SCALED[unit] ?? { symbol, size: 1 };
}

/** Without the noise that scaling leaves in the last digits. */
const tidy = (number: number) => Number(number.toPrecision(14));

export function shownNumber(value: Value | undefined, unit: Unit): string {
  const number = numberOf(value);
  return number === undefined ? textOf(value) : String(tidy(number / unit.size));
}

/** In SI units, if it is a number. `1,5` is none, since `1,500` could be read in two ways. */
export function typedNumber(text: string, unit: Unit): number | undefined {
  const number = numberOf(text.trim().replace("−", "-"));
  return number === undefined ? undefined : numberOf(tidy(number * unit.size));
}

/** The engine speaks in SI units, which would mislead beside a field in kN or MPa. */
export function inFieldUnit(message: string, unit: Unit): string {
  if (unit.size === 1) return message;
  const scaled = (number: string) => `${shownNumber(number, unit)} ${unit.symbol}`;
  return message
    .replace("in SI units", `in ${unit.symbol}`)
    .replace(/(?<=(?:at least|at most|not) )-?\d+(\.\d+)?(e[-+]?\d+)?(?=[,.](?: |$))/g, scaled);
}
