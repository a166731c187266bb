import { solidMaterial } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";

/** Of the half circle round each tube. */
const ARC_POINTS = 4;

const vertexShader = /* glsl */ `
  attribute vec2 nodes;
  attribute float radius;

  // position is which tube the vertex is on, its angle round that tube, and which face it is on (-2 to 2, where
  // the outermost close the band's sides).
  void main() {
    vec3 inner = nodeAt(nodes.x), outer = nodeAt(nodes.y);
    vec3 across = unit(outer - inner);
    vec3 along = unit(cross(vec3(0.0, 0.0, 1.0), across));
    vec3 radial = cos(position.y) * across + sin(position.y) * cross(across, along);
    vec3 centre = mix(inner, outer, position.x);
    float size = max(radius, 1.1 * pixelSize(centre));
    float rim = step(abs(position.z), 1.5);
    point = centre + 1.3 * size * rim * radial + 0.6 * radius * sign(position.z) * along;
    outward = mix(sign(position.z) * along, radial, 0.8 * rim);
    colour = vec3(0.72, 0.76, 0.78);
    look = vec2(0.0);
    gl_Position = project(point);
  }
`;

/** The bands that hold a collar's two tubes together. */
export const brackets: Part = {
  geometry(scene) {
    const radii = new Map(scene.tubes.flatMap((tube) => tube.nodes.map((node) => [node, tube.diameter / 2])));
    const mesh = new MeshBuilder<"nodes" | "radius">();
    for (const nodes of scene.brackets) {
      mesh.addSheet(4, 2 * ARC_POINTS + 1, (row, column) => {
        const tube = Math.floor(column / ARC_POINTS) % 2;
        const angle = Math.PI * (0.5 + tube + (column % ARC_POINTS) / (ARC_POINTS - 1));
        return { position: [tube, angle, [-2, -1, 1, 2][row]], nodes, radius: [radii.get(nodes[0]) ?? 0] };
      });
    }
    return mesh.build();
  },
  material: (uniforms) => solidMaterial(uniforms, vertexShader),
};
