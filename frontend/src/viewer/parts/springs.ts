import { solidMaterial } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";

const TURNS = 9;
const STEPS_PER_TURN = 10;
const SIDES = 5;
/** The share of its length at each end that is straight. */
const SHANK = 0.12;
/** Over its length as built. */
const RADIUS = 0.06;

const vertexShader = /* glsl */ `
  attribute vec2 nodes;
  attribute vec2 coil; // its radius here, and the wire's

  // position is the way along it, the angle round the coil, and the angle round the wire.
  void main() {
    vec3 a = nodeAt(nodes.x), b = nodeAt(nodes.y), axis = unit(b - a);
    vec3 side = unit(cross(axis, vec3(0.31, 0.23, 0.92)));
    vec3 radial = cos(position.y) * side + sin(position.y) * cross(axis, side);
    outward = cos(position.z) * radial + sin(position.z) * (coil.x > 0.0 ? axis : cross(axis, radial));
    vec3 centre = mix(a, b, position.x) + coil.x * radial;
    point = centre + outward * max(coil.y, 0.9 * pixelSize(centre));
    colour = vec3(0.55, 0.95, 0.45);
    look = vec2(0.0);
    gl_Position = project(point);
  }
`;

/** Springs, as coils. */
export const springs: Part = {
  geometry(scene) {
    const mesh = new MeshBuilder<"nodes" | "coil">();
    const steps = TURNS * STEPS_PER_TURN;
    for (const nodes of scene.springs) {
      const [a, b] = nodes.map((node) => scene.positions[node]);
      const radius = RADIUS * Math.hypot(...a.map((x, axis) => x - b[axis]));
      // Two rows at each end make the shank.
      mesh.addSheet(steps + 5, SIDES + 1, (row, side) => {
        const step = Math.max(0, Math.min(row - 2, steps));
        const along = row === 0 ? 0 : row === steps + 4 ? 1 : SHANK + ((1 - 2 * SHANK) * step) / steps;
        return {
          position: [along, (2 * Math.PI * step) / STEPS_PER_TURN, (2 * Math.PI * side) / SIDES],
          nodes,
          coil: [step === row - 2 ? radius : 0, 0.16 * radius],
        };
      });
    }
    return mesh.build();
  },
  material: (uniforms) => solidMaterial(uniforms, vertexShader),
};
