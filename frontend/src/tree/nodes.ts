/** The parts tree, and how its entries match the scene's names and the places of problems. */
import type { Scene } from "../api/types";
import { getIn, isWithin, listOf, startsWith, textOf, type Block, type Path } from "../document/values";
import { legNames, namesIn, referencesIn } from "../forms/references";
import type { BlockShape } from "../forms/shapes";
import { counted } from "../units/format";
import { GROUP_NAMES, GROUPS, isGroup, WITH_LEGS, type Group } from "./groups";
import { usesOf } from "./parts";

export interface TreeNode {
  label: string;
  path: Path;
  /** Beside the label. */
  detail?: string;
  /** Whether it belongs to the node before. */
  nested?: boolean;
}

export interface Branch {
  title: string;
  group?: Group;
  nodes: TreeNode[];
}

export function branchesOf(data: Block): Branch[] {
  const sectors = listOf(getIn(data, ["site", "extremes"])).length;
  const general = [
    { label: "Design", path: [] },
    { label: "Site", path: ["site"] },
    {
      label: "Extremes",
      path: ["site", "extremes"],
      nested: true,
      detail: sectors ? counted(sectors, "sector") : "none",
    },
    { label: "Assessment", path: ["assessment"], detail: data.assessment ? "" : "none" },
  ];
  const groups = GROUP_NAMES.map((group) => ({
    title: GROUPS[group].title,
    group,
    nodes: namesIn(data, group).flatMap((label, k): TreeNode[] => {
      const path = [group, group === "cases" ? k : label];
      const legs = WITH_LEGS.includes(group) ? [{ label: "Legs", path: [...path, "legs"], nested: true }] : [];
      const count = (key: string) => textOf(getIn(data, [...path, key]) ?? 1);
      const detail = group === "grids" || group === "steel_systems" ? `${count("rows")} × ${count("columns")}` : "";
      return [{ label, path, detail }, ...legs];
    }),
  }));
  return [{ title: "", nodes: general }, ...groups.filter(({ nodes }) => nodes.length > 0)];
}

/** The deepest node that holds the place of a problem. */
export function nodeOfKey(branches: Branch[], key: string): TreeNode {
  const holders = branches.flatMap(({ nodes }) => nodes).filter(({ path }) => isWithin(key, path));
  return holders.reduce((deepest, node) => (node.path.join().length > deepest.path.join().length ? node : deepest));
}

/** The deepest node that holds a path. */
export function nodeOfPath(branches: Branch[], path: Path): TreeNode {
  return branches.flatMap(({ nodes }) => nodes).findLast((node) => startsWith(path, node.path)) ?? branches[0].nodes[0];
}

/** The part whose form has the field of this key. */
export function pathOfKey(data: Block, key: string): Path {
  const { path } = nodeOfKey(branchesOf(data), key);
  const legs = path[2] === "legs" ? legNames(data, path).map((leg) => [...path, "each", leg]) : [];
  return legs.find((leg) => isWithin(key, leg)) ?? path;
}

/** A selection, or what is left above it once an edit or an undo has taken its part away. */
export function standing(data: Block, path: Path): Path {
  return isLeg(data, path) ? path : nodeOfPath(branchesOf(data), path).path;
}

function isLeg(data: Block, path: Path): boolean {
  const owned = path.length === 5 && path[2] === "legs" && path[3] === "each" && getIn(data, path.slice(0, 2));
  return Boolean(owned) && legNames(data, path).includes(String(path[4]));
}

const DRAWN: Group[] = ["points", "lines", "nets", "beams", "bodies", "globes", ...WITH_LEGS];

/** The part of the design that makes what the scene calls `name`. */
export function pathOfDrawn(data: Block, name: string, scene?: Scene): Path | null {
  // A point and a line may share a name, as they do in a design from MoorDyn.
  const groups = scene?.points.some((point) => point.name === name) ? DRAWN : [...DRAWN.slice(1), DRAWN[0]];
  const owners = groups.flatMap((group) => namesIn(data, group).map((entry) => [group, entry] as const));
  const owner = owners
    .filter(([, entry]) => name === entry || name.startsWith(`${entry}.`))
    .sort((a, b) => b[1].length - a[1].length)
    .at(0);
  if (!owner) return null;
  const rest = name.slice(owner[1].length + 1);
  const leg = /^(?:leg|anchor)\.(\w+)/.exec(rest);
  if (leg && WITH_LEGS.includes(owner[0])) return [...owner, "legs", "each", leg[1]];
  const cell = owner[0] === "grids" && /^([A-Z]\d+)(?!\d|\.bridle)/.exec(rest);
  const cage = cell && textOf(getIn(data, [...owner, "cells", cell[1]]) ?? getIn(data, [...owner, "cage"]));
  return cage ? ["cage_types", cage] : owner;
}

/** The scene's names for what lies at `path`. For a type, all that is made of it. */
export function drawnOf(shape: BlockShape, data: Block, scene: Scene, path: Path): string[] {
  const { lines, points, tubes, boxes, nets, bodies, crops } = scene;
  const drawn = [...new Set([lines, points, tubes, boxes, nets, bodies, crops].flat().map(({ name }) => name))];
  const [group, entry] = path;
  if (!isGroup(group) || path.length < 2 || group === "cases") return [];
  const pathOf = (name: string) => pathOfDrawn(data, name, scene) ?? [];
  if (DRAWN.includes(group) || group === "cage_types") {
    // Legs and cages have their own places in the tree.
    const depth = path.length === 2 ? 2 : Infinity;
    return drawn.filter((name) => startsWith(pathOf(name), path) && pathOf(name).length <= depth);
  }
  if (group !== "line_types") {
    const users = usesOf(shape, data, [group, entry]).map((use) => use.path.slice(0, use.path[2] === "legs" ? 3 : 2));
    return drawn.filter((name) =>
      users.some((user) => (user[0] !== "grids" || user.length > 2 ? startsWith(pathOf(name), user) : false)),
    );
  }
  const uses = referencesIn(shape, data).filter((use) => use.name === entry && use.target.groups.includes(group));
  return lines
    .map(({ name }) => name)
    .filter((name) => uses.some((use) => startsWith(use.path, makeUpOf(data, name, pathOf(name)))));
}

/** The keys that say what a line of the scene is made of. */
function makeUpOf(data: Block, name: string, path: Path): Path {
  if (path[2] === "legs") return getIn(data, [...path, "sections"]) ? path : [...path.slice(0, 3), "sections"];
  if (path[0] !== "grids") return path.length > 0 && path[0] !== "longlines" ? path : [...path, "backbone"];
  const rest = name.slice(String(path[1]).length);
  return [...path, rest.includes(".bridle.") ? "bridles" : rest.startsWith(".frame.") ? "frame_line" : "buoy"];
}
