/** The blocks of a design that hold named parts, in the order of the tree. */
export const GROUPS = {
  grids: { title: "Grids", noun: "grid" },
  steel_systems: { title: "Steel systems", noun: "steel system" },
  longlines: { title: "Longlines", noun: "longline" },
  globes: { title: "Globes", noun: "globe" },
  bodies: { title: "Bodies", noun: "body" },
  cage_types: { title: "Cage types", noun: "cage type" },
  crop_types: { title: "Crops", noun: "crop" },
  line_types: { title: "Ropes and chains", noun: "line type" },
  net_types: { title: "Netting", noun: "net type" },
  beam_types: { title: "Pipes and beams", noun: "beam type" },
  fittings: { title: "Fittings", noun: "fitting" },
  points: { title: "Points", noun: "point" },
  lines: { title: "Lines", noun: "line" },
  nets: { title: "Net panels", noun: "net panel" },
  beams: { title: "Beams", noun: "beam" },
  springs: { title: "Springs", noun: "spring" },
  cases: { title: "Load cases", noun: "load case" },
};

export type Group = keyof typeof GROUPS;
export const GROUP_NAMES = Object.keys(GROUPS) as Group[];

export function isGroup(step: string | number | undefined): step is Group {
  return GROUP_NAMES.includes(step as Group);
}

export const WITH_LEGS: Group[] = ["grids", "steel_systems", "longlines"];
