/** The engine's mesh from above, as SVG paths in metres east and north. */
import type { Scene } from "../api/types";
import { bodyAxes } from "../viewer/bodyAxes";
import { TENSION_COLOURS } from "../viewer/loadColours";

export interface Outline {
  name: string;
  kind: "net" | "hull" | "crop" | "beam" | "line";
  path: string;
  colour?: string;
}

/** Of a share of the legend's scale. */
function colourAt(share: number): string {
  const place = Math.min(Math.max(share, 0), 1) * (TENSION_COLOURS.length - 1);
  const below = Math.min(Math.floor(place), TENSION_COLOURS.length - 2);
  return `color-mix(in srgb, ${TENSION_COLOURS[below]}, ${TENSION_COLOURS[below + 1]} ${100 * (place - below)}%)`;
}

const through = (places: number[][]) => `M${places.map(([x, y]) => `${x.toFixed(3)} ${y.toFixed(3)}`).join("L")}`;

/** All turn the same way, so that those that overlap fill as one. */
function face(corners: number[][]): string {
  const [a, b, c] = corners;
  const isClockwise = (b[0] - a[0]) * (c[1] - a[1]) < (b[1] - a[1]) * (c[0] - a[0]);
  return `${through(isClockwise ? corners.toReversed() : corners)}z`;
}

/** From the bottom up. With the `shares` of their scale that segments carry, a line has the colour of its highest. */
export function outlinesOf(scene: Scene, positions: Float32Array, shares?: Float32Array): Outline[] {
  const at = (nodes: number[]) => nodes.map((node) => [positions[3 * node], positions[3 * node + 1]]);
  const outline = (kind: Outline["kind"], name: string, path: string): Outline => ({ kind, name, path });
  return [
    ...scene.nets.map(({ name, panels }) => outline("net", name, panels.map((nodes) => face(at(nodes))).join(""))),
    ...scene.bodies.map((body) => {
      const vertices = body.vertices.map(bodyAxes(body, positions)).map(({ x, y }) => [x, y]);
      return outline(
        "hull",
        body.name,
        body.triangles.map((corners) => face(corners.map((k) => vertices[k]))).join(""),
      );
    }),
    ...scene.lines.map(({ name, nodes, first_segment: first }) => {
      const own = Array.from(shares?.subarray(first, first + nodes.length - 1) ?? []);
      const strokes = nodes.slice(1).map((node, k) => (Number.isNaN(own[k]) ? "" : through(at([nodes[k], node]))));
      const colour = shares && colourAt(Math.max(0, ...own.filter(Number.isFinite)));
      return { ...outline("line", name, strokes.join("")), colour };
    }),
    ...scene.crops.map(({ name, nodes }) => outline("crop", name, through(at(nodes)))),
    ...scene.tubes.map(({ name, nodes, closed }) => outline("beam", name, through(at(nodes)) + (closed ? "z" : ""))),
    ...scene.boxes.map(({ name, left, right }) =>
      outline("beam", name, `${through(at([...left, ...right.toReversed()]))}z`),
    ),
  ];
}
