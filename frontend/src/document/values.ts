/** A design as plain data. A number that JavaScript would write otherwise, such as `8.0e8` or `1.10`, stays text. */
export type Value = string | number | boolean | null | Value[] | Block;
export interface Block {
  [key: string]: Value;
}
export type Path = readonly (string | number)[];

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function isBlock(value: Value | undefined): value is Block {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const blockOf = (value: Value | undefined): Block => (isBlock(value) ? value : {});
export const listOf = (value: Value | undefined): Value[] => (Array.isArray(value) ? value : []);
export const textOf = (value: Value | undefined): string =>
  value === undefined || typeof value === "object" ? "" : String(value);

export function numberOf(value: Value | undefined): number | undefined {
  const number = NUMBER.test(textOf(value)) ? Number(value) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function getIn(data: Value | undefined, path: Path): Value | undefined {
  let value = data;
  for (const step of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, step)) return undefined;
    value = (value as Block)[step];
  }
  return value;
}

/** A copy with `value` at `path`. Undefined takes the key or the item out. */
export function setIn(data: Block, path: Path, value: Value | undefined): Block {
  if (value === undefined && getIn(data, path) === undefined) return data;
  return blockOf(replaced(data, path, value));
}

function replaced(data: Value | undefined, path: Path, value: Value | undefined): Value | undefined {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  const inner = replaced(getIn(data, [step]), rest, value);
  if (typeof step === "number") return listOf(data).toSpliced(step, 1, ...(inner === undefined ? [] : [inner]));
  return inner === undefined ? without(blockOf(data), [step]) : { ...blockOf(data), [step]: inner };
}

export function without(block: Block, keys: readonly string[]): Block {
  return Object.fromEntries(Object.entries(block).filter(([key]) => !keys.includes(key)));
}

export function withKeyRenamed(block: Block, old: string, name: string): Block {
  return Object.fromEntries(Object.entries(block).map(([key, value]) => [key === old ? name : key, value]));
}

/** The order of keys does not count, nor whether a number is held as text. */
export function same(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, k) => same(item, b[k]));
  if (isBlock(a)) {
    const keys = Object.keys(a);
    return isBlock(b) && keys.length === Object.keys(b).length && keys.every((key) => same(a[key], getIn(b, [key])));
  }
  return (typeof a === "number" || typeof b === "number") && textOf(a) === textOf(b);
}

/** As the engine names the place of a problem: `lines.leg.sections[0].length`. */
export function keyOf(path: Path): string {
  return path.map((step, k) => (typeof step === "number" ? `[${step}]` : k ? `.${step}` : step)).join("");
}

export function isWithin(key: string, path: Path): boolean {
  const outer = keyOf(path);
  return outer === "" || key === outer || key.startsWith(`${outer}.`) || key.startsWith(`${outer}[`);
}

export function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((step, k) => step === path[k]);
}

/** `stem`, or else the first of `stem-2`, `stem-3`, ... that is free. */
export function freeName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let k = 2; taken.includes(name); k++) name = `${stem}-${k}`;
  return name;
}
