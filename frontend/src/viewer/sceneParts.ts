import type { Scene } from "../api/types";

/** Parts of different kinds share nodes, so each kind has its own bit in a node's mark. shaders/nodes.glsl has them too. */
const BITS = { point: 1, beam: 2, net: 4, body: 8, crop: 16 };
/** Shifts those bits from a selected part's to a hovered one's. */
const HOVERED = 32;

export function segmentCount({ lines }: Scene): number {
  return lines.reduce((most, line) => Math.max(most, line.first_segment + line.diameters.length), 0);
}

export function elementCount({ tubes, boxes }: Scene): number {
  return [
    ...tubes.map((tube) => tube.first_element + tube.nodes.length - (tube.closed ? 0 : 1)),
    ...boxes.map((box) => box.first_element + box.left.length - 1),
  ].reduce((most, end) => Math.max(most, end), 0);
}

/** A name that is no line's or point's also stands for all that lie under it, as `frame.A1` does for `frame.A1.collar`. */
function matcher(scene: Scene, names: readonly string[]): (name: string) => boolean {
  const exact = new Set(names);
  const single = new Set([...scene.lines, ...scene.points].map((part) => part.name));
  const stems = names.filter((name) => !single.has(name)).map((name) => `${name}.`);
  return (name) => exact.has(name) || stems.some((stem) => name.startsWith(stem));
}

/** What the shaders light up: the bits of each node, and for each segment 1 if selected and 0.5 if hovered. */
export function marksOf(scene: Scene, selected: readonly string[], hovered: string | null) {
  const nodes = new Float32Array(scene.positions.length);
  const segments = new Float32Array(segmentCount(scene));
  const isSelected = matcher(scene, selected);
  const mark = (name: string, bit: number, nodesOf: () => readonly number[]) => {
    const bits = isSelected(name) ? bit : name === hovered ? HOVERED * bit : 0;
    if (bits) for (const node of nodesOf()) nodes[node] |= bits;
  };
  for (const { name, node } of scene.points) mark(name, BITS.point, () => [node]);
  for (const tube of scene.tubes) mark(tube.name, BITS.beam, () => tube.nodes);
  for (const box of scene.boxes) mark(box.name, BITS.beam, () => box.left);
  for (const net of scene.nets) mark(net.name, BITS.net, () => net.panels.flat());
  for (const body of scene.bodies) mark(body.name, BITS.body, () => body.nodes);
  for (const crop of scene.crops) mark(crop.name, BITS.crop, () => crop.nodes);
  for (const { name, first_segment: first, diameters } of scene.lines) {
    segments.fill(isSelected(name) ? 1 : name === hovered ? 0.5 : 0, first, first + diameters.length);
  }
  return { nodes, segments };
}
