import { Triangle, Vector3 } from "three";
import type { Scene } from "../../api/types";
import { partMaterial, VEIL } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";

/** Each way across a panel. Two triangles alone would kink the twines of a tapering panel. */
const PIECES = 2;

const varyings = /* glsl */ `
  varying vec3 point;
  varying vec3 outward;
  varying vec2 onPanel;
  varying float glow;
`;

const vertexShader = /* glsl */ `
  attribute vec4 nodes;
  attribute vec2 weave;

  void main() {
    vec3 a = nodeAt(nodes.x), b = nodeAt(nodes.y), c = nodeAt(nodes.z), d = nodeAt(nodes.w);
    onPanel = weave;
    glow = min(glowAt(nodes.x, NET), glowAt(nodes.z, NET));
    point = mix(mix(a, b, position.x), mix(d, c, position.x), position.y);
    outward = unit(cross(c - a, d - b));
    gl_Position = project(point);
  }
`;

const fragmentShader = /* glsl */ `
  // 1 on lines about a pixel wide that cut the panel into so many strips each way, and 0 between them.
  vec2 threads(vec2 strips, vec2 pixel) {
    vec2 away = abs(fract(onPanel * strips + 0.5) - 0.5) / (strips * pixel);
    return 1.0 - smoothstep(0.1, 1.0, away);
  }

  void main() {
    vec2 right = dFdx(onPanel), up = dFdy(onPanel);
    vec2 pixel = max(sqrt(right * right + up * up), 1e-5);
    // Real meshes are far finer than a pixel. These stand for them, and halve as the camera comes closer.
    vec2 level = clamp(-log2(4.0 * pixel), 0.0, 5.0);
    vec2 strips = exp2(floor(level));
    vec2 twine = max(threads(0.5 * strips, pixel), threads(strips, pixel) * fract(level)) * min(level, 1.0);
    vec2 seam = threads(vec2(1.0), pixel) * (1.0 - smoothstep(0.05, 0.5, pixel));

    vec3 ray = normalize(point - cameraPosition);
    vec3 normal = normalize(outward);
    // Netting looks denser edge-on, which gives a cage its outline.
    float veil = 0.07 + 0.22 * pow(1.0 - min(abs(dot(normal, ray)), 1.0), 2.0);
    // Panels too small to show their threads close up into a solid tint.
    veil += 0.4 * smoothstep(0.25, 0.8, min(pixel.x, pixel.y));
    float alpha = veil + 0.2 * max(twine.x, twine.y) + 0.24 * max(seam.x, seam.y);
    vec3 colour = vec3(0.74, 0.98, 0.94) * (0.86 + 0.2 * abs(dot(normal, SUN)));
    gl_FragColor = vec4(mix(colour, GLOW, glow), (alpha + 0.2 * glow) * clarity(point));
  }
`;

/** Threads that followed each triangle's sides would make a patchwork. These run on across a net, level as built. */
function weaveOfTriangles(scene: Scene, panels: number[][]): (nodes: number[], u: number, v: number) => number[] {
  const at = (node: number) => new Vector3().fromArray(scene.positions[node]);
  const triangle = ([a, b, c]: number[]) => new Triangle(at(a), at(b), at(c));
  const size = Math.sqrt((2 * panels.reduce((sum, nodes) => sum + triangle(nodes).getArea(), 0)) / panels.length);
  return (nodes, u, v) => {
    const normal = triangle(nodes).getNormal(new Vector3());
    const level = new Vector3(0, Math.abs(normal.z) > 0.99 ? 1 : 0, 1).cross(normal).normalize();
    const place = at(nodes[0]).lerp(at(nodes[1]), u).lerp(at(nodes[2]), v);
    return [place.dot(level) / size, place.dot(normal.cross(level)) / size];
  };
}

/** Netting. It is all one colour, so its layers blend the same in any order and need no sorting. */
export const nets: Part = {
  geometry(scene) {
    const mesh = new MeshBuilder<"nodes" | "weave">();
    for (const { panels } of scene.nets) {
      // A lone triangle among quadrilaterals, as at a cone's tip, keeps to their threads.
      const weaveAt = panels.every((nodes) => nodes[2] === nodes[3]) ? weaveOfTriangles(scene, panels) : null;
      for (const nodes of panels) {
        mesh.addSheet(PIECES + 1, PIECES + 1, (row, column) => {
          const [u, v] = [column / PIECES, row / PIECES];
          return { position: [u, v, 0], nodes, weave: weaveAt?.(nodes, u, v) ?? [u, v] };
        });
      }
    }
    return mesh.build();
  },
  material: (uniforms) => partMaterial(uniforms, { varyings, vertexShader, fragmentShader }, VEIL),
};
