import { blockOf, getIn, listOf, setIn, without, type Block, type Path, type Value } from "../document/values";
import type { Surroundings } from "./references";
import { shapeAt } from "./shapes";
import { starter } from "./starters";

/** s, for a case that gains waves. */
const FIRST_DURATION = 60;
/** Keys of a block of which only one may be given. */
const RIVALS: Partial<Record<string, string[]>> = {
  Seabed: ["slope", "grid", "soundings"],
  LineType: ["axial_stiffness", "force_strain"],
  WindExposure: ["areas", "table", "parts"],
  CurrentExposure: ["areas", "table", "cross_flow"],
  Assessment: ["irregular", "frequency_domain"],
};
const HULL_SHAPES: Partial<Record<string, Block>> = {
  box: { size: [30, 12, 5] },
  cylinder: { diameter: 10, height: 5 },
  sphere: { diameter: 10 },
  ship: { size: [70, 15, 9], draft: 6, block_coefficient: 0.7 },
};

/** The design with `value` at `path`, and with the keys that must change along with it. Null if there are none. */
export function withConsequences(surroundings: Surroundings, path: Path, value: Value | undefined): Block | null {
  const { library, data: before } = surroundings;
  const data = setIn(before, path, value);
  const [parent, name] = [path.slice(0, -1), String(path.at(-1))];
  const block = blockOf(getIn(data, parent));
  const id = shapeAt(library.shape, data, path)?.key?.id ?? "";
  const beside = (key: string, other: Value | undefined) => setIn(data, [...parent, key], other);
  const dropping = (keys: string[]) =>
    keys.some((key) => key in block) ? setIn(data, parent, without(block, keys)) : null;

  if (id === "Assessment.limit_states" && listOf(value).includes("fatigue") !== Boolean(block.fatigue)) {
    const shape = shapeAt(library.shape, data, [...parent, "fatigue"])?.shape;
    return beside("fatigue", block.fatigue || !shape ? undefined : starter(shape, surroundings, parent));
  }
  if (id === "Assessment.fatigue") {
    const others = listOf(block.limit_states ?? ["ultimate", "accident"]).filter((state) => state !== "fatigue");
    return beside("limit_states", value ? [...others, "fatigue"] : others.length > 0 ? others : undefined);
  }
  if (value === undefined) return null;
  if (["Case.waves", "Case.swell"].includes(id) && !block.duration && !block.frequency_domain) {
    return beside("duration", FIRST_DURATION);
  }
  if (id === "Shape.shape") {
    const common = Object.entries(block).filter(([key]) => ["shape", "centre", "drag", "added_mass"].includes(key));
    return setIn(data, parent, { ...Object.fromEntries(common), ...HULL_SHAPES[value as string] });
  }
  if (name === "shape" && id.endsWith(".shape"))
    return beside("height", value === "sphere" ? undefined : block.diameter);
  const rivals = RIVALS[id.replace(`.${name}`, "")];
  if (rivals?.includes(name)) return dropping(rivals.filter((key) => key !== name));
  if (id === "OwnLeg.anchor_at" && name === "anchor_at") return dropping(["pretension", "bearing_deg"]);
  if (["OwnLeg.pretension", "OwnLeg.bearing_deg"].includes(id)) return dropping(["anchor_at"]);
  if (id === "RuleSet.file") return setIn(data, parent, { file: value });
  return null;
}
