/** Keys and choices in a designer's words. */
import type { Key } from "./shapes";

/** By a key's id, or else by its name. Any other key is its own label. */
const LABELS: Partial<Record<string, string>> = {
  a: "End A",
  b: "End B",
  hinge_a: "Hinge at A",
  hinge_b: "Hinge at B",
  hs: "Hs",
  tp: "Tp",
  swell_hs: "Swell Hs",
  swell_tp: "Swell Tp",
  std: "Standard deviation",
  gamma: "Peak factor",
  youngs_modulus: "Young's modulus",
  poissons_ratio: "Poisson's ratio",
  force_strain: "Force against strain",
  normal: "Across",
  axial: "Along",
  anchor_at: "Anchor's place",
  each: "Single legs",
  catalogues: "Own catalogues",
  standard: "Rule set",
  wamit: "WAMIT files",
  capytaine: "Capytaine file",
  "FatigueCurve.a": "Constant a",
  "FatigueCurve.m": "Exponent m",
  "Site.depth": "Water depth",
  "Grid.cell": "Spacing",
  "Grid.depth": "Frame depth",
  "Grid.cage": "Cage type",
  "SteelSystem.cage": "Cage size",
  "Section.type": "Line",
  "BridleSection.type": "Line",
  "Collar.type": "Pipe",
  "SinkerTube.type": "Pipe",
  "CageNet.type": "Netting",
  "SquareNet.type": "Netting",
  "Legs.sections": "Sections, from the anchor",
  "OwnLeg.sections": "Sections, from the anchor",
  "Bridles.sections": "Sections, from the plate",
  "Assessment.cases": "Own load cases",
  "Case.breaks": "Broken lines",
};

const ITEMS: Partial<Record<string, string>> = {
  sections: "Section",
  attachments: "Attachment",
  profile: "Level",
  current_profile: "Level",
  levels: "Level",
  hull: "Shape",
  corners: "Corner",
  level_rings: "Ring",
  ring_diameters: "Tube",
  angles_deg: "Angle",
  tides: "Tide",
  offsets: "Offset",
  sea_states: "Sea state",
  combinations: "Combination",
  accident_combinations: "Combination",
  ends: "End",
  ropes: "Rope",
  compartments: "Compartment",
};

const XYZ = ["x", "y", "z"];
const COLUMNS: Partial<Record<string, string[]>> = {
  size: ["length", "breadth", "height"],
  slope: ["east", "north"],
  areas: ["ahead", "abeam"],
  force_strain: ["strain", "force"],
  spectrum: ["frequency", "density"],
  table: ["angle", "x", "y", "yaw"],
  mesh: ["along", "across"],
  triangles: ["1", "2", "3"],
  values: ["real", "imaginary"],
};

const CHOICES: Partial<Record<string, string>> = {
  jonswap: "JONSWAP",
  stokes5: "Stokes, fifth order",
  "pierson-moskowitz": "Pierson-Moskowitz",
  "kristiansen-faltinsen": "Kristiansen-Faltinsen",
  loland: "Løland",
  npd: "NPD",
  api: "API",
  full_qtf: "Full QTF",
  on_body: "On a body",
};

export function inWords(name: string): string {
  const words = name.replace(/_deg$/, "").replaceAll("_", " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const labelOf = (key: Key) => LABELS[key.id] ?? LABELS[key.name] ?? inWords(key.name);
export const itemOf = (key: Key | undefined) => ITEMS[key?.name ?? ""] ?? "Item";
export const columnsOf = (key: Key | undefined) => COLUMNS[key?.name ?? ""] ?? XYZ;
export const choiceInWords = (choice: string) => CHOICES[choice] ?? inWords(choice);

/** Within a sentence. An abbreviation keeps its capitals. */
export const lowered = (label: string) => label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** The engine marks keys with backticks, which a form has no use for. */
export const plain = (message: string) => message.replaceAll("`", "");
