/** New values as YAML, in the style of the examples: on one line where they fit. */
import { plainValue } from "./source";
import { isBlock, type Value } from "./values";

const WIDTH = 120;
const PLAIN = /^-?[\p{L}\p{N}_]([\p{L}\p{N} _.+/()-]*[\p{L}\p{N}_.)])?$/u;

export function inline(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (isBlock(value)) {
    const pairs = Object.entries(value).map(([key, item]) => `${inline(key)}: ${inline(item)}`);
    return `{${pairs.join(", ")}}`;
  }
  if (typeof value !== "string") return String(value);
  const read = plainValue(value);
  // A JSON string is a YAML string too.
  return PLAIN.test(value) && (read === value || typeof read === "number") ? value : JSON.stringify(value);
}

function linesOf(value: Value, indent: number): string[] {
  if (Array.isArray(value)) return value.map((item) => blockItem(item, indent));
  return isBlock(value) ? Object.entries(value).map(([key, item]) => blockPair(inline(key), item, indent)) : [];
}

/** From its key on, which stands in column `indent`. */
export function blockPair(key: string, value: Value, indent: number): string {
  const short = `${key}: ${inline(value)}`;
  const lines = indent === 0 || indent + short.length > WIDTH ? linesOf(value, indent + 2) : [];
  return lines.length > 0 ? [`${key}:`, ...lines].join(`\n${" ".repeat(indent + 2)}`) : short;
}

/** From its dash on, which stands in column `indent`. */
export function blockItem(value: Value, indent: number): string {
  const short = `- ${inline(value)}`;
  const lines = isBlock(value) && indent + short.length > WIDTH ? linesOf(value, indent + 2) : [];
  return lines.length > 0 ? `- ${lines.join(`\n${" ".repeat(indent + 2)}`)}` : short;
}
