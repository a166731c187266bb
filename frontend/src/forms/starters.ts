/** What a part or a block holds when it is first added: enough to be a valid design, for the designer to change. */
import {
  blockOf,
  freeName,
  getIn,
  isBlock,
  numberOf,
  setIn,
  type Block,
  type Path,
  type Value,
} from "../document/values";
import { KEYS, namesIn, referencesIn, type Surroundings } from "./references";
import { kindsOf, optionOf, shapeAt, type Key, type Shape } from "./shapes";

const BUOY = { shape: "cylinder", diameter: 1.4, height: 2, mass: 120 };
const FLOAT = { shape: "sphere", diameter: 1.2, mass: 45 };
const STEEL = { youngs_modulus: "2.1e11", density: 7850, yield_stress: "3.55e8", width: 2, height: 0.8 };
const WEST = { from: 270 };

/** By model. A key that is needed and not here takes its own shape's starter; "" is a name to be chosen. */
const starters = (depth: number): Partial<Record<string, Block>> => ({
  LineType: { catalogue: "rope-polysteel-48" },
  NetType: { catalogue: "net-nylon-2.5x25" },
  PipeType: { catalogue: "pipe-hdpe-400-sdr13.6" },
  Fitting: { catalogue: "shackle-wll-17t" },
  BoxType: { ...STEEL, wall: 0.006 },
  SectionType: {
    ...STEEL,
    area: 0.034,
    second_moment_side: 0.017,
    second_moment_up: 0.004,
    torsion_constant: 0.011,
    displaced_area: 1.6,
  },
  Lantern: { diameter: 0.5, length: 2, tiers: 10, stock_mass: 20, sinker: 2 },
  Dropper: { diameter: 0.15, length: 5, stock_mass: 40, sinker: 2 },
  Collar: { ring_diameters: [30, 31.6] },
  CageNet: { diameter: 30, wall_depth: 10, cone_depth: 5, centre_weight: 500 },
  SinkerTube: { ring_diameter: 31.6, depth: 12, weight_in_water: 30 },
  Lifted: { depth: 5 },
  Submerged: { depth: 5 },
  HangingBuoys: { ...BUOY, count: 8 },
  RaftCrop: { spacing: 4 },
  Grid: {
    rows: 1,
    columns: 1,
    cell: [100, 100],
    depth: Math.min(6, depth / 3),
    cage: "",
    bridles: { angles_deg: [22.5, 67.5], sections: [{ type: "", length: "fit" }] },
  },
  GridBuoy: BUOY,
  Bridles: { angles_deg: [22.5, 67.5], sections: [{ type: "", length: "fit" }] },
  BridleSection: { length: 5 },
  Legs: { sections: [{ type: "", length: 3 * depth }], pretension: 8000 },
  Section: { length: 20 },
  Attachment: { at: 0, mass: 50, volume: 0.0064 },
  SteelSystem: { rows: 1, columns: 2, cage: [25, 25] },
  SquareNet: { depth: Math.min(12, depth / 2), weights: 2000 },
  Longline: { ends: [[-50, 0], [50, 0]], floats: { ...FLOAT, diameter: 0.75, mass: 12, count: 9 } }, // prettier-ignore
  LonglineCrop: { count: 49 },
  LonglineBuoy: { ...FLOAT, diameter: 1.5 },
  LonglineFloats: { ...FLOAT, diameter: 0.75, mass: 12, count: 9 },
  Globe: { centre: [0, 0, 0], diameter: Math.min(20, depth / 2) },
  UprightRings: { count: 4 },
  Body: {
    hull: [{ shape: "box", size: [30, 12, 5], centre: [0, 0, 0.5] }],
    mass: 738000,
    radii_of_gyration: [4.2, 7.5, 7.8],
  },
  Shape: { shape: "box", size: [10, 5, 2] },
  Hydrodynamics: { method: "panel_method" },
  WindExposure: { areas: [60, 130] },
  CurrentExposure: { areas: [24, 60] },
  Berth: { angle_deg: 180 },
  HeldPoint: { position: [0, 0, -depth], on_seabed: true },
  FreePoint: { position: [0, 0, -depth / 2], mass: 50, volume: 0.0064 },
  BuoyPoint: BUOY,
  Line: { sections: [{ type: "", length: 2 * depth }] },
  Net: { corners: [[0, -5, -1], [0, 5, -1], [0, 5, -6], [0, -5, -6]] }, // prettier-ignore
  Spring: { stiffness: 10000 },
  DepthGrid: { x: [-500, 500], y: [-500, 500], depths: [[depth, depth], [depth, depth]] }, // prettier-ignore
  GrowthLevel: { depth: 0, thickness: 0.02, twine_increase: 0.5 },
  Sector: { from: 0, current: { 10: 0.3, 50: 0.35 } },
  Direction: WEST,
  Current: { speed: 0.5 },
  RegularWaves: { height: 2, period: 6 },
  JonswapWaves: { hs: 2, tp: 6 },
  PiersonMoskowitzWaves: { hs: 2, tp: 6 },
  SpectrumWaves: { spectrum: [[0.1, 0], [0.16, 3], [0.3, 0]] }, // prettier-ignore
  Wind: { speed: 20 },
  Assessment: { standard: "ns9415-2009" },
  RuleSet: { based_on: "ns9415-2009" },
  Combination: { current: 50, waves: 50, wind: 50 },
  Fatigue: { life: 20 },
  ScatterCell: { ...WEST, hs: 1, tp: 4, share: 0.1 },
  Oscillation: { std: 1, period: 10 },
});

/** The type that is added for a key when the design has none that it could name: its name and kind. */
const SUPPLIES: Partial<Record<string, [string, string]>> = {
  line_types: ["rope", ""],
  net_types: ["net", ""],
  beam_types: ["pipe", ""],
  "beam_types.walkway": ["walkway", "box"],
  cage_types: ["cage", "circular"],
  crop_types: ["mussels", "dropper"],
};

export function starter(shape: Shape, surroundings: Surroundings, path: Path, key?: Key, kind?: string): Value {
  switch (shape.is) {
    case "number":
      return Math.min(shape.least > 0 ? Math.max(shape.least, 1) : 0, shape.most);
    case "text":
      return "";
    case "flag":
      return false;
    case "choice":
      return shape.options[0];
    case "tuple":
      return shape.items.map((item) => starter(item, surroundings, path));
    case "list":
      return Array.from({ length: Math.max(shape.least, 1) }, (_, k) =>
        starter(shape.item, surroundings, [...path, k], key),
      );
    case "map": {
      const name = KEYS[key?.id ?? ""]?.names(surroundings, path).at(0) ?? "first";
      return { [name]: starter(shape.item, surroundings, [...path, name], key) };
    }
    case "union":
      return starter(kindsOf(shape).get(kind ?? "") ?? shape.options[0], surroundings, path, key, kind);
    case "block": {
      const given = starters(numberOf(getIn(surroundings.data, ["site", "depth"])) ?? 50)[shape.model] ?? {};
      if ("catalogue" in given) return given;
      const keys = shape.keys.filter((each) => each.required || each.name in given);
      const valueOf = (each: Key) =>
        (each.name === "kind" && kind) ||
        (getIn(given, [each.name]) ?? starter(each.shape, surroundings, [...path, each.name], each));
      const first = keys.toSorted((a, b) => Number(b.name === "kind") - Number(a.name === "kind"));
      return Object.fromEntries(first.map((each) => [each.name, valueOf(each)]));
    }
  }
}

/** The design with a new `value` at `path`, each of whose empty names is filled in. Types that it lacks are added. */
export function withNew(surroundings: Surroundings, path: Path, value: Value): Block {
  const root = surroundings.library.shape;
  let data = setIn(surroundings.data, path, value);
  const place = shapeAt(root, data, path);
  for (const { path: at, name, target } of place ? referencesIn(place.shape, value, path, place.key) : []) {
    if (name !== "") continue;
    // A line's second end is not its first.
    const taken = at.at(-1) === "b" ? getIn(data, [...at.slice(0, -1), "a"]) : undefined;
    let chosen = target.names({ ...surroundings, data }, at).find((each) => each !== taken);
    const group = target.groups.at(0) ?? "";
    const supply = SUPPLIES[`${group}.${at.at(-1) ?? ""}`] ?? SUPPLIES[group];
    const item = shapeAt(root, data, [group, ""])?.shape;
    if (chosen === undefined && supply && item) {
      chosen = freeName(supply[0], namesIn(data, group));
      const now = { ...surroundings, data };
      data = withNew(now, [group, chosen], starter(item, now, [group, chosen], undefined, supply[1]));
    }
    data = setIn(data, at, chosen ?? "");
  }
  return data;
}

/** A block as another kind, with those of its values that the new kind has too. */
export function asKind(
  shape: Shape,
  old: Value | undefined,
  kind: string,
  surroundings: Surroundings,
  path: Path,
): Value {
  const block = kindsOf(shape).get(kind);
  if (!block || block === optionOf(shape, old)) return { ...blockOf(old), kind };
  const fresh = blockOf(starter(block, surroundings, path, undefined, kind));
  if ("catalogue" in fresh || getIn(old, ["catalogue"]) !== undefined) return fresh;
  const before = optionOf(shape, old);
  const kept = block.keys.filter(({ name, shape: inner }) => {
    const was = before.is === "block" && before.keys.find((each) => each.name === name);
    const alike = was && (inner.is !== "block" || was.shape === inner);
    return name !== "kind" && alike && isBlock(old) && name in old;
  });
  return { ...fresh, ...Object.fromEntries(kept.map(({ name }) => [name, blockOf(old)[name]])) };
}
