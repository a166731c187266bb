/** Which keys of a design name another of its parts. */
import type { Scene } from "../api/types";
import { blockOf, getIn, listOf, numberOf, textOf, type Block, type Path, type Value } from "../document/values";
import type { Library } from "./library";
import { optionOf, type Key, type Shape } from "./shapes";

export interface Surroundings {
  data: Block;
  library: Library;
  /** Of the last text without problems. It has the names that the engine gives. */
  scene?: Scene;
}

export interface Target {
  /** The blocks of the design whose entries it names. */
  groups: string[];
  /** Those whose entries name parts of their own, as `frame` does `frame.leg.W1`. */
  owners?: string[];
  /** Which of those entries, if not all. */
  kinds?: string[];
  names: (surroundings: Surroundings, path: Path) => string[];
}

export function namesIn(data: Block, group: string): string[] {
  if (group === "cases") return listOf(data.cases).map((each) => textOf(getIn(each, ["name"])));
  return Object.keys(blockOf(data[group]));
}

/** A part's own `kind`, or that of its catalogue entry. */
export function kindOf(part: Value | undefined, library: Library): string {
  return textOf(getIn(part, ["kind"]) ?? library.catalogue.get(textOf(getIn(part, ["catalogue"])))?.values.kind);
}

const countOf = (layout: Value | undefined, key: string, most: number) =>
  Math.min(Math.max(Math.floor(numberOf(getIn(layout, [key])) ?? 1), 1), most);
export const sizeOf = (layout: Value | undefined) => ({
  rows: countOf(layout, "rows", 26),
  columns: countOf(layout, "columns", 50),
});
export const cellName = (row: number, column: number) => `${String.fromCharCode(65 + row)}${column + 1}`;
const upTo = (count: number) => Array.from({ length: count }, (_, k) => k);

/** From the south, a row at a time. */
export function cellNames(layout: Value | undefined): string[][] {
  const { rows, columns } = sizeOf(layout);
  return upTo(rows).map((row) => upTo(columns).map((column) => cellName(row, column)));
}

/** Of the grid, steel system or longline that `path` is in. */
export function legNames(data: Block, path: Path): string[] {
  if (path[0] === "longlines") return ["A", "B"];
  const { rows, columns } = sizeOf(getIn(data, path.slice(0, 2)));
  const sides = Object.entries({ W: rows, E: rows, S: columns, N: columns });
  return sides.flatMap(([side, cells]) => upTo(cells + 1).map((k) => `${side}${k + 1}`));
}

function entries(group: string, ...kinds: string[]): Target {
  const names = ({ data, library }: Surroundings) =>
    namesIn(data, group).filter(
      (name) => kinds.length === 0 || kinds.includes(kindOf(getIn(data, [group, name]), library)),
    );
  return { groups: [group], kinds, names };
}

function cages({ data }: Surroundings, groups = ["grids"]): string[] {
  return groups.flatMap((group) =>
    Object.entries(blockOf(data[group])).flatMap(([name, grid]) =>
      cellNames(grid)
        .flat()
        .filter((cell) => getIn(grid, ["cells", cell]) !== null)
        .map((cell) => `${name}.${cell}`),
    ),
  );
}

const others = (names: Target["names"]): Target => ({ groups: [], names });
const files = (kind: string) =>
  others(({ library }) => library.files.filter((file) => file.kind === kind).map(({ name }) => name));

const LINE_TYPE = entries("line_types");
const NET_TYPE = entries("net_types");
const PIPE = entries("beam_types", "pipe", "");
const BODY = entries("bodies");
const CAGE_TYPE = entries("cage_types");
const CROP_TYPE = entries("crop_types");
const ANCHOR = entries("fittings", "anchor");
const SHACKLE = entries("fittings", "shackle");
const HELD_POINT = entries("points", "fixed", "clamped");
const RULE_SET = others(({ library }) => [...library.ruleSets.keys()]);
const CAGE: Target = { groups: [], owners: ["grids"], names: (surroundings) => cages(surroundings) };
const LINE: Target = {
  groups: ["lines"],
  owners: ["grids", "steel_systems", "longlines", "bodies"],
  names: ({ data, scene }) => [
    ...new Set([...namesIn(data, "lines"), ...(scene?.lines ?? []).map(({ name }) => name)]),
  ],
};
const TIE_POINT: Target = {
  groups: ["points"],
  owners: ["steel_systems", "globes"],
  names: ({ data, scene }) => [
    ...namesIn(data, "points"),
    ...(scene?.points ?? [])
      .map(({ name }) => name)
      .filter((name) => namesIn(data, "steel_systems").some((system) => name.startsWith(`${system}.joint.`))),
    ...namesIn(data, "globes").flatMap((globe) => ["E", "N", "W", "S"].map((eye) => `${globe}.eye.${eye}`)),
  ],
};
const FLOODABLE: Target = {
  groups: ["beams"],
  owners: ["grids", "steel_systems", "globes"],
  names: (surroundings) => {
    const { tubes = [], boxes = [] } = surroundings.scene ?? {};
    const beams = [...tubes.filter(({ role }) => role === "beam"), ...boxes].map(({ name }) => name);
    return [...new Set([...cages(surroundings), ...namesIn(surroundings.data, "beams"), ...beams])];
  },
};

function table(...rows: [Target, string][]): Partial<Record<string, Target>> {
  return Object.fromEntries(rows.flatMap(([target, ids]) => ids.split(/\s+/).map((id) => [id, target])));
}

/** By the key that holds such a name, or a list or a map of them. */
export const NAMES = table(
  [LINE_TYPE, "Section.type BridleSection.type BerthRope.type Grid.frame_line GridBuoy.line HangingBuoys.line"],
  [LINE_TYPE, "Lifted.line RaftCrop.rope Dropper.rope Longline.backbone LonglineBuoy.line LonglineFloats.line"],
  [LINE_TYPE, "Assessment.knotted_or_used"],
  [NET_TYPE, "Net.type CageNet.type SquareNet.type Lantern.net Globe.net"],
  [PIPE, "Collar.type SinkerTube.type UprightRings.type LevelRing.type"],
  [entries("beam_types"), "Beam.type"],
  [entries("beam_types", "box", "section"), "SteelSystem.walkway"],
  [CAGE_TYPE, "Grid.cage Grid.cells"],
  [CROP_TYPE, "RaftCrop.type LonglineCrop.type"],
  [ANCHOR, "HeldPoint.anchor Legs.anchor OwnLeg.anchor"],
  [SHACKLE, "Line.shackle Legs.shackle Bridles.shackle"],
  [entries("fittings", "plate"), "Grid.plate"],
  [BODY, "BodyPoint.body Net.body"],
  [TIE_POINT, "Line.a Line.b Beam.a Beam.b Spring.a Spring.b"],
  [entries("points"), "Net.corners"],
  [HELD_POINT, "Offset.points"],
  [CAGE, "Berth.cage Contact.cages"],
  [entries("cases"), "Assessment.cases"],
  [LINE, "Assessment.broken_lines"],
  [RULE_SET, "Assessment.standard RuleSet.based_on RuleSet.borrows_from"],
  [
    others(({ data }, path) => Object.keys(blockOf(getIn(data, ["bodies", path[3], "compartments"])))),
    "Case.stability",
  ],
  [
    others(({ data }) => [
      ...["stud", "studless", "stranded", "spiral", "polyester"],
      ...Object.keys(blockOf(getIn(data, ["assessment", "standard", "fatigue_curves"]))),
    ]),
    "Fatigue.curves",
  ],
  [files("bathymetry"), "Soundings.file"],
  [files("catalogue"), "Design.catalogues"],
  [files("rules"), "RuleSet.file"],
  [files("hull"), "Shape.mesh"],
  [files("hydrodynamics"), "Hydrodynamics.capytaine"],
);

/** By the key that holds a map whose own keys are such names. */
export const KEYS = table(
  [LINE, "Case.breaks"],
  [FLOODABLE, "Case.flooded"],
  [HELD_POINT, "Case.motions"],
  [BODY, "Case.stability"],
  [LINE_TYPE, "Fatigue.curves"],
  [others(({ data }, path) => legNames(data, path)), "Legs.each"],
  [others(({ data }, path) => cellNames(getIn(data, path.slice(0, 2))).flat()), "Grid.cells"],
);

export interface Reference {
  path: Path;
  name: string;
  target: Target;
  /** Whether the name is the last step of `path`, and not the value there. */
  isKey: boolean;
  /** Whether the design makes sense with it taken out. */
  optional: boolean;
}

/** Every place where `value` names a part. */
export function referencesIn(shape: Shape, value: Value | undefined, path: Path = [], key?: Key): Reference[] {
  const option = optionOf(shape, value);
  const within = (item: Shape, step: string | number, holder = key) =>
    referencesIn(item, getIn(value, [step]), [...path, step], holder);
  if (value === undefined || value === null) return [];
  if (option.is === "block") return option.keys.flatMap((each) => within(each.shape, each.name, each));
  if (option.is === "list") return listOf(value).flatMap((_, k) => within(option.item, k));
  if (option.is === "map") {
    const target = KEYS[key?.id ?? ""];
    return Object.keys(blockOf(value)).flatMap((name) => [
      ...within(option.item, name),
      ...(target ? [{ path: [...path, name], name, target, isKey: true, optional: true }] : []),
    ]);
  }
  const target = option.is === "text" && NAMES[key?.id ?? ""];
  const optional = key?.shape.is === "list" && !key.required;
  return target ? [{ path, name: textOf(value), target, isKey: false, optional }] : [];
}

/** Whether it names this entry of the design, or one of that entry's own parts. */
export function refersTo({ name, target }: Reference, data: Block, group: string, entry: string): boolean {
  if (name === entry) return target.groups.includes(group);
  const named = target.groups.some((each) => namesIn(data, each).includes(name));
  const owner = (target.owners ?? [])
    .flatMap((each) => namesIn(data, each))
    .filter((each) => name.startsWith(`${each}.`))
    .sort((a, b) => b.length - a.length)
    .at(0);
  return !named && owner === entry && (target.owners?.includes(group) ?? false);
}
