import { Vector3 } from "three";
import type { Scene, SceneTube } from "../../api/types";
import { solidMaterial, type Paint } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";
import { loadColour } from "./ramp";

const SIDES = 8;
const PIECES_PER_SPAN = 2;
const PAINT: Record<SceneTube["role"], Paint> = {
  beam: [0.84, 0.86, 0.88],
  collar: [0.05, 0.06, 0.08],
  sinker_tube: [0.04, 0.05, 0.07],
};

const vertexShader = /* glsl */ `
  ${loadColour}
  attribute vec4 nodes;
  attribute vec3 reference;
  attribute vec4 paint; // and the element whose load may colour it instead

  // position is the way along the span, the angle round the tube, and its radius. The tube follows a Catmull-Rom
  // curve through the nodes, since a bent pipe has no corners.
  void main() {
    vec3 a = nodeAt(nodes.x), b = nodeAt(nodes.y), c = nodeAt(nodes.z), d = nodeAt(nodes.w);
    vec3 linear = c - a, square = 2.0 * a - 5.0 * b + 4.0 * c - d, cube = 3.0 * (b - c) + d - a;
    float t = position.x;
    vec3 centre = b + 0.5 * t * (linear + t * (square + t * cube));
    vec3 tangent = unit(linear + t * (2.0 * square + 3.0 * t * cube));
    vec3 side = unit(cross(tangent, reference));
    outward = cos(position.y) * side + sin(position.y) * cross(tangent, side);
    float share = shareOfElement(paint.w);
    look = vec2(min(glowAt(nodes.y, BEAM), glowAt(nodes.z, BEAM)), isPlain(share) ? 0.0 : 1.0);
    point = centre + outward * max(position.z, (1.4 + 0.5 * look.y + 1.2 * look.x) * pixelSize(centre));
    colour = loadColour(share, paint.xyz);
    gl_Position = project(point);
  }
`;

/** A direction that the tube never runs along, from which to measure angles round it. */
function referenceDirection(scene: Scene, tube: SceneTube): number[] {
  const [first, second] = tube.nodes.slice(0, 2).map((node) => new Vector3().fromArray(scene.positions[node]));
  return Math.abs(second.sub(first).normalize().z) > 0.7 ? [0.6, 0.8, 0] : [0, 0, 1];
}

/** Collars, sinker tubes and beams of pipe. */
export const tubes: Part = {
  geometry(scene) {
    const mesh = new MeshBuilder<"nodes" | "reference" | "paint">();
    for (const tube of scene.tubes) {
      const count = tube.nodes.length;
      const spans = tube.closed ? count : count - 1;
      const node = (k: number) => tube.nodes[tube.closed ? (k + count) % count : Math.max(0, Math.min(k, count - 1))];
      const reference = referenceDirection(scene, tube);
      mesh.addSheet(spans * PIECES_PER_SPAN + 1, SIDES + 1, (row, side) => {
        const span = Math.min(Math.floor(row / PIECES_PER_SPAN), spans - 1);
        return {
          position: [row / PIECES_PER_SPAN - span, (2 * Math.PI * side) / SIDES, tube.diameter / 2],
          nodes: [node(span - 1), node(span), node(span + 1), node(span + 2)],
          reference,
          paint: [...PAINT[tube.role], tube.first_element + span],
        };
      });
    }
    return mesh.build();
  },
  material: (uniforms) => solidMaterial(uniforms, vertexShader),
};
