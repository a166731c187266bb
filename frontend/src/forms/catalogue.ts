/** The catalogue as families of sizes. */
import { blockOf, numberOf, type Block, type Value } from "../document/values";
import { forceUnit, significant, withUnit } from "../units/format";
import type { CatalogueEntry, Library } from "./library";
import { inWords } from "./words";

/** What a part keeps when it becomes another entry, since no size settles them. */
const KEPT = ["corrosion_allowance", "damping_ratio", "payload", "hydrodynamics", "screen"];

export function entriesFor(library: Library, group: string, kinds: readonly string[] = []): CatalogueEntry[] {
  return [...library.catalogue.values()].filter(
    (entry) => entry.group === group && (kinds.length === 0 || kinds.includes(entry.kind)),
  );
}

/** `rope-polyester-48` is size `48` of the family `rope-polyester`. */
function split(name: string): [string, string] {
  const match = /^(net-.+-[\d.]+)x(.+)$/.exec(name) ?? /^(.+)-([^-]+)$/.exec(name);
  return match ? [match[1], match[2]] : [name, name];
}

export const familyOf = (name: string) => split(name)[0];

export function familyInWords(family: string): string {
  const words = family.replaceAll("-", " ").replace(/\b(hdpe|hmpe|wll|mbl|[ru]\ds?)\b/g, (word) => word.toUpperCase());
  return inWords(words.replace(/^(pipe .*\d)$/, "$1 mm").replace(/^(net .*\d)$/, "$1 mm twine"));
}

export function sizeInWords({ name, kind, values }: CatalogueEntry): string {
  const size = split(name)[1];
  const label = /^[\d.]+$/.test(size)
    ? `${size} mm${kind === "net" ? " bar" : ""}`
    : size.replace(/^sdr/, "SDR ").replace(/(?<=\d)(t|kg)$/, " $1");
  const [breaking, holding, wall] = [values.breaking_load, values.holding_power, values.wall].map(numberOf);
  const facts = [
    breaking && `breaks at ${withUnit(breaking, forceUnit(breaking))}`,
    holding && `holds ${withUnit(holding, forceUnit(holding))}`,
    wall && `wall ${significant(wall * 1000)} mm`,
  ];
  return [label, ...facts.filter(Boolean)].join(", ");
}

/** The entry of another family that is nearest in size. */
export function nearestIn(entries: CatalogueEntry[], family: string, name: string): string {
  const sizeOf = (each: string) => Number(/[\d.]+/.exec(split(each)[1])?.[0] ?? 0);
  const distance = (entry: CatalogueEntry) => Math.abs(sizeOf(entry.name) - sizeOf(name));
  const members = entries.filter((entry) => familyOf(entry.name) === family);
  return members.reduce((best, entry) => (distance(entry) < distance(best) ? entry : best)).name;
}

/** The part as a catalogue entry. Its own strength and size would override the entry's, so they go. */
export function asEntry(part: Value | undefined, name: string): { part: Block; dropped: string[] } {
  const own = Object.entries(blockOf(part)).filter(([key]) => key !== "catalogue");
  return {
    part: { catalogue: name, ...Object.fromEntries(own.filter(([key]) => KEPT.includes(key))) },
    dropped: own.map(([key]) => key).filter((key) => ![...KEPT, "source", "kind"].includes(key)),
  };
}

/** The part with its entry's values written out. */
export function asOwn(part: Value | undefined, entry: CatalogueEntry | undefined): Block {
  const own = Object.entries(blockOf(part)).filter(([key]) => key !== "catalogue");
  const replaced = own.some(([key]) => key === "force_strain") ? ["axial_stiffness"] : [];
  const values = Object.entries(entry?.values ?? {}).filter(([key]) => !replaced.includes(key));
  const merged = own.map(([key, value]): [string, Value] => {
    const inner = blockOf(entry?.values[key]);
    return [key, Object.keys(inner).length > 0 ? { ...inner, ...blockOf(value) } : value];
  });
  return Object.fromEntries([...values, ...merged]);
}
