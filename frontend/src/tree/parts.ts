/** Adding, renaming, copying and removing a design's parts, with all that names them. */
import {
  blockOf,
  freeName,
  getIn,
  listOf,
  setIn,
  textOf,
  withKeyRenamed,
  type Block,
  type Path,
} from "../document/values";
import { namesIn, referencesIn, refersTo, type Reference, type Surroundings } from "../forms/references";
import { shapeAt, type BlockShape } from "../forms/shapes";
import { starter, withNew } from "../forms/starters";
import { GROUPS, type Group } from "./groups";

/** A case is found by its place in the list, and every other part by its name. */
export type PartPath = readonly [Group, string | number];

export function nameOf(data: Block, [group, entry]: PartPath): string {
  return group === "cases" ? textOf(getIn(data, [group, entry, "name"])) : String(entry);
}

export function usesOf(shape: BlockShape, data: Block, part: PartPath): Reference[] {
  const name = nameOf(data, part);
  return referencesIn(shape, data).filter((reference) => refersTo(reference, data, part[0], name));
}

export function added(surroundings: Surroundings, group: Group): { data: Block; path: PartPath } {
  const { data, library } = surroundings;
  const name = freeName(GROUPS[group].noun.replace(" ", "-"), namesIn(data, group));
  if (group === "cases") {
    const cases = [...listOf(data.cases), { name }];
    return { data: { ...data, cases }, path: [group, cases.length - 1] };
  }
  const path = [group, name] as const;
  const shape = shapeAt(library.shape, data, path)?.shape;
  return { data: withNew(surroundings, path, shape ? starter(shape, surroundings, path) : {}), path };
}

export function duplicated(data: Block, part: PartPath): { data: Block; path: PartPath } {
  const [group, entry] = part;
  const [name, copy] = [freeName(nameOf(data, part), namesIn(data, group)), getIn(data, part) ?? {}];
  if (typeof entry === "string") return { data: setIn(data, [group, name], copy), path: [group, name] };
  const cases = listOf(data.cases).toSpliced(entry + 1, 0, { ...blockOf(copy), name });
  return { data: { ...data, cases }, path: [group, entry + 1] };
}

/** Why a part cannot take this name, if it cannot. */
export function nameProblem(data: Block, part: PartPath, name: string): string | null {
  if (name === "") return "Give it a name.";
  const taken = name !== nameOf(data, part) && namesIn(data, part[0]).includes(name);
  return taken ? `Another ${GROUPS[part[0]].noun} is named ${name}.` : null;
}

export function renamed(shape: BlockShape, data: Block, part: PartPath, name: string): { data: Block; path: PartPath } {
  const [[group, entry], old] = [part, nameOf(data, part)];
  const renameKey = (now: Block, parent: Path, from: string, to: string) =>
    setIn(now, parent, withKeyRenamed(blockOf(getIn(now, parent)), from, to));
  let result = data;
  for (const use of usesOf(shape, data, part)) {
    const next = name + use.name.slice(old.length);
    result = use.isKey ? renameKey(result, use.path.slice(0, -1), use.name, next) : setIn(result, use.path, next);
  }
  if (group === "cases") return { data: setIn(result, [group, entry, "name"], name), path: part };
  return { data: renameKey(result, [group], old, name), path: [group, name] };
}

/** Takes out these references, from the last, so that the places of the earlier ones in their lists still hold. */
export function withoutReferences(data: Block, references: Reference[]): Block {
  return references.reduceRight(
    (now, { path }) => withoutEmptied(setIn(now, path, undefined), path.slice(0, -1)),
    data,
  );
}

function withoutEmptied(data: Block, path: Path): Block {
  return Object.keys(getIn(data, path) ?? {}).length === 0 ? setIn(data, path, undefined) : data;
}

/** What cannot do without the part keeps its name, and so shows as a problem until another is chosen. */
export function removed(shape: BlockShape, data: Block, part: PartPath): Block {
  const optional = usesOf(shape, data, part).filter((use) => use.optional);
  return withoutEmptied(setIn(withoutReferences(data, optional), part, undefined), [part[0]]);
}
