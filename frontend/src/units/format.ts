export interface Unit {
  symbol: string;
  /** In SI units. */
  size: number;
}

const NEWTON: Unit = { symbol: "N", size: 1 };
const KILONEWTON: Unit = { symbol: "kN", size: 1000 };
export const RATIO: Unit = { symbol: "", size: 1 };
export const PERCENT: Unit = { symbol: "%", size: 0.01 };
export const METRE: Unit = { symbol: "m", size: 1 };
export const SECOND: Unit = { symbol: "s", size: 1 };
export const DEGREE: Unit = { symbol: "°", size: Math.PI / 180 };
export const CUBIC_METRE: Unit = { symbol: "m³", size: 1 };
export const MEGAPASCAL: Unit = { symbol: "MPa", size: 1e6 };

/** kN for a real farm, and N for a model in a basin. */
export function forceUnit(largest: number): Unit {
  return largest > KILONEWTON.size ? KILONEWTON : NEWTON;
}

export function energyUnit(largest: number): Unit {
  return unitFor("J", largest);
}

/** For values up to `largest` in the SI unit that the service writes as `symbol`. */
export function unitFor(symbol: string, largest: number): Unit {
  if (symbol === "Pa") return MEGAPASCAL;
  if (symbol === "rad") return DEGREE;
  if (symbol === "m3") return CUBIC_METRE;
  const kilo = largest > 1000 && ["N", "N m", "J"].includes(symbol);
  return kilo ? { symbol: `k${symbol}`, size: 1000 } : { symbol, size: 1 };
}

/** Three digits, however small. */
export function significant(value: number): string {
  return value < 100 ? value.toPrecision(3) : value.toFixed(0);
}

/** Three digits, or all those before the point, and none past the thousandths. */
export function inUnit(value: number, unit: Unit): string {
  const scaled = value / unit.size;
  if (Math.abs(scaled) < 0.0005) return "0";
  const decimals = Math.min(3, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(Number(scaled.toPrecision(3)))))));
  return scaled.toFixed(decimals).replace("-", "−");
}

export function withUnit(value: number, unit: Unit): string {
  return `${inUnit(value, unit)} ${unit.symbol}`.trimEnd();
}

/** The compass bearing, as "090°", of a heading in radians from +x (east) to +y (north). */
export function bearing(heading: number): string {
  const degrees = Math.round(90 - (heading * 180) / Math.PI);
  return `${String(((degrees % 360) + 360) % 360).padStart(3, "0")}°`;
}

export function dateAndTime(iso: string): string {
  return new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
