import { Vector3 } from "three";
import type { Scene } from "../../api/types";
import { solidMaterial } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";

const SIDES = 10;
/** Radius, and place along the pin, each over its half size. */
// prettier-ignore
const KNUCKLE = [[0, -1], [0.8, -1], [1, -0.9], [1, 0.9], [0.8, 1], [0, 1]];
const BALL = Array.from({ length: 7 }, (_, k) => [Math.sin((Math.PI * k) / 6), -Math.cos((Math.PI * k) / 6)]);

const vertexShader = /* glsl */ `
  attribute vec3 nodes; // the hinge, and two that lie across its beam
  attribute vec2 size; // radius, and half the length

  // position is the radius, the place along the pin, and the angle round it.
  void main() {
    vec3 centre = nodeAt(nodes.x);
    vec3 axis = nodes.y == nodes.z ? vec3(1.0, 0.0, 0.0) : unit(nodeAt(nodes.z) - nodeAt(nodes.y));
    vec3 side = unit(cross(axis, vec3(0.01, 0.02, 1.0)));
    vec3 radial = cos(position.z) * side + sin(position.z) * cross(axis, side);
    vec2 reach = max(size, 1.6 * pixelSize(centre));
    point = centre + reach.x * position.x * radial + reach.y * position.y * axis;
    outward = position.x * radial + position.y * axis * size.x / size.y;
    colour = vec3(0.17, 0.21, 0.26);
    look = vec2(0.0);
    gl_Position = project(point);
  }
`;

/** Each end of each beam, with the hinge that would suit it: a little larger than its section. */
function beamEnds(scene: Scene) {
  const at = (node: number) => new Vector3().fromArray(scene.positions[node]);
  return [
    ...scene.boxes.flatMap(({ left, right, width, height }) =>
      [0, left.length - 1].map((k) => ({
        place: at(left[k]).lerp(at(right[k]), 0.5),
        across: [left[k], right[k]],
        outline: KNUCKLE,
        size: [0.6 * height, 0.53 * width],
      })),
    ),
    ...scene.tubes.flatMap(({ nodes, diameter }) =>
      [0, nodes.length - 1].map((k) => ({
        place: at(nodes[k]),
        across: [0, 0],
        outline: BALL,
        size: [0.9 * diameter, 0.9 * diameter],
      })),
    ),
  ];
}

/** A knuckle across a box, or a ball on a pipe. They are symbols: the scene does not give a hinge's axis. */
export const hinges: Part = {
  geometry(scene) {
    const mesh = new MeshBuilder<"nodes" | "size">();
    const ends = beamEnds(scene);
    for (const node of scene.hinges) {
      const place = new Vector3().fromArray(scene.positions[node]);
      const gap = (end: (typeof ends)[number]) => end.place.distanceTo(place);
      const nearest = ends.reduce((best, end) => (gap(end) < gap(best) ? end : best));
      // Where several beams meet, the hinge is on the one that was built next after its node.
      const meeting = ends.filter((end) => gap(end) < gap(nearest) + 1e-3);
      const { across, outline, size } = meeting.find((end) => end.across[0] > node) ?? nearest;
      mesh.addSheet(outline.length, SIDES + 1, (row, side) => ({
        position: [...outline[row], (2 * Math.PI * side) / SIDES],
        nodes: [node, ...across],
        size,
      }));
    }
    return mesh.build();
  },
  material: (uniforms) => solidMaterial(uniforms, vertexShader),
};
