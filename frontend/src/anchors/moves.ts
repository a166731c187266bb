/** What moving an anchor does to a design. */
import type { Scene, SceneLine } from "../api/types";
import { blockOf, getIn, listOf, numberOf, setIn, textOf, without, type Block, type Value } from "../document/values";
import { pathOfDrawn } from "../tree/nodes";
import { METRE, withUnit } from "../units/format";
import { bedDepth } from "../viewer/bedDepth";

/** Of the depth: how near the bed a fixed point has to be to count as an anchor. */
const ON_THE_BED = 0.01;

/** The anchors of legs, and the fixed points that lie on the seabed. */
export function anchorsOf(data: Block, scene: Scene): string[] {
  return scene.points
    .filter(({ name, kind, node }) => {
      if (!["anchor", "fixed"].includes(kind)) return false;
      const [x, y, z] = scene.positions[node];
      const path = pathOfDrawn(data, name, scene) ?? [];
      const onBed = Math.abs(z + bedDepth(scene, x, y)) < ON_THE_BED * scene.depth;
      return path[2] === "legs" || (path[0] === "points" && (onBed || getIn(data, [...path, "on_seabed"]) === true));
    })
    .map(({ name }) => name);
}

/** The nodes of each line that is tied to a point, from that point on. */
export function linesFrom(scene: Scene, name: string): { line: SceneLine; nodes: number[] }[] {
  const node = scene.points.find((point) => point.name === name)?.node;
  return scene.lines
    .map((line) => ({ line, nodes: line.nodes[0] === node ? line.nodes : line.nodes.toReversed() }))
    .filter(({ nodes }) => nodes[0] === node);
}

/** The design with an anchor on the seabed at `place`. To `refit` is to keep its line about as taut as it was. */
export function withAnchorAt(data: Block, scene: Scene, name: string, place: [number, number], refit: boolean) {
  const path = pathOfDrawn(data, name, scene) ?? [];
  const rounded = (metres: number) => Number(metres.toFixed(scene.depth < 10 ? 3 : 2));
  const [x, y] = place.map(rounded);
  const depth = bedDepth(scene, x, y);
  const [own, isLeg] = [blockOf(getIn(data, path)), path[2] === "legs"];
  const placed = isLeg
    ? { ...without(own, ["pretension", "bearing_deg"]), anchor_at: [x, y] }
    : { ...own, position: [x, y, -rounded(depth)], on_seabed: true };
  const moved = setIn(data, path, placed);
  const said = `Anchor ${path.at(-1)} now lies at a depth of ${withUnit(depth, METRE)}.`;
  const advice = "The length now sets the tension: check it with live statics.";

  const tied = linesFrom(scene, name);
  if (!refit || tied.length !== 1) return { data: moved, notes: [said, advice] };
  const [{ line, nodes }] = tied;
  const at = isLeg ? [...path, "sections"] : ["lines", line.name, "sections"];
  const sections = listOf(getIn(data, at) ?? (isLeg ? getIn(data, [...path.slice(0, 3), "sections"]) : []));
  const lengths = sections.map((section: Value) => numberOf(getIn(section, ["length"])) ?? 0);
  const longest = lengths.indexOf(Math.max(...lengths));
  if (longest < 0) return { data: moved, notes: [said, advice] };

  const between = nodes === line.nodes ? lengths.slice(0, longest) : lengths.slice(longest + 1);
  const before = between.reduce((sum, length) => sum + length, 0);
  const gain = reachGained(
    nodes.map((node) => scene.positions[node]),
    before,
    [x, y, -depth],
  );
  const length = rounded(lengths[longest] + gain);
  if (length <= 0) return { data: moved, notes: [said, "Its line is too long to be fitted there.", advice] };
  const type = textOf(getIn(sections[longest], ["type"]));
  return {
    data: setIn(moved, at, sections.with(longest, { ...blockOf(sections[longest]), length })),
    notes: [said, `To reach, its ${type} went from ${lengths[longest]} m to ${length} m.`, advice],
  };
}

/** m more from the far end to the place `before` metres along the line, if that first stretch moves with the anchor. */
function reachGained(places: number[][], before: number, anchor: number[]): number {
  const apart = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  let [joint, along] = [0, 0];
  for (; joint < places.length - 2; joint++) {
    const step = apart(places[joint], places[joint + 1]);
    if (along + step / 2 > before) break;
    along += step;
  }
  const end = places[places.length - 1];
  const span = ([x, y]: number[]) => Math.hypot(x - end[0], y - end[1]);
  const [run, rise] = [span(places[joint]), end[2] - places[joint][2]];
  const [further, deeper] = [span(anchor) - span(places[0]), places[0][2] - anchor[2]];
  return run + further < 0 ? -Infinity : Math.hypot(run + further, rise + deeper) - Math.hypot(run, rise);
}
