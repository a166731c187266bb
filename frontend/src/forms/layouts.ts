/** The order of a block's keys in its form. */
import type { BlockShape, Key } from "./shapes";

const BUOY = "count shape diameter height mass line";
const WAVES = "direction seed";

/** The keys that most designs need. All the rest of a block that is listed here go under "More". */
const FIRST: Partial<Record<string, string>> = {
  Design: "name catalogues",
  Site: "depth seabed growth origin",
  Seabed: "slope grid soundings",
  Assessment: "standard limit_states tides current_profile limits",
  RuleSet: "based_on file title combinations intact damaged materials",
  Grid: "rows columns cell cage depth cells centre rotation_deg frame_line plate buoy bridles",
  SteelSystem: "rows columns cage centre rotation_deg walkway piece_length net",
  Legs: "sections pretension anchor shackle each",
  OwnLeg: "anchor_at bearing_deg pretension anchor sections",
  Section: "type length",
  BridleSection: "type length",
  GridBuoy: BUOY,
  HangingBuoys: BUOY,
  LonglineBuoy: BUOY,
  LonglineFloats: BUOY,
  LineType: "material nominal_diameter diameter mass_per_length axial_stiffness breaking_load",
  NetType: "twine_diameter bar_length solidity youngs_modulus twine_breaking_load",
  PipeType: "outer_diameter wall youngs_modulus density yield_stress",
  BoxType: "width height wall youngs_modulus density yield_stress payload",
  Fitting: "kind mass breaking_load holding_power",
  Body: "position heading_deg mass centre_of_gravity radii_of_gyration hull hydrodynamics berth",
  Shape: "shape centre size diameter height draft block_coefficient",
  Case: "current waves wind tide duration breaks",
  Current: "speed direction profile",
  RegularWaves: "height period direction",
  JonswapWaves: `hs tp gamma spreading ${WAVES}`,
  PiersonMoskowitzWaves: `hs tp spreading ${WAVES}`,
  Wind: "speed gusts direction",
  ProfileLevel: "depth factor",
};

export function layoutOf(shape: BlockShape, omit: readonly string[]): { first: Key[]; more: Key[] } {
  const keys = shape.keys.filter(({ name }) => !omit.includes(name));
  const names = FIRST[shape.model]?.split(" ");
  if (!names) return { first: keys, more: [] };
  const listed = names.flatMap((name) => keys.filter((key) => key.name === name));
  const rest = keys.filter((key) => !listed.includes(key));
  return { first: [...listed, ...rest.filter((key) => key.required)], more: rest.filter((key) => !key.required) };
}
