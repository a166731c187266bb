import { BufferGeometry, Float32BufferAttribute } from "three";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";
import { bodyAxes } from "../bodyAxes";
import { partMaterial } from "./material";
import type { Part } from "./part";

/** Radians between two faces, beyond which their edge is drawn sharp. */
const CREASE = 0.6;

const varyings = /* glsl */ `
  varying vec3 point;
  varying vec3 outward;
  varying float glow;
  varying vec2 onHull; // m above the waterline as built, and how far the face looks up
`;

const vertexShader = /* glsl */ `
  attribute vec4 place; // the body's three nodes, and the height as built

  void main() {
    vec3 origin = nodeAt(place.x), ahead = unit(nodeAt(place.y) - origin);
    vec3 up = unit(cross(ahead, nodeAt(place.z) - origin));
    mat3 axes = mat3(ahead, cross(up, ahead), up);
    point = origin + axes * position;
    outward = axes * normal;
    glow = glowAt(place.x, BODY);
    onHull = vec2(place.w, normal.z);
    gl_Position = project(point);
  }
`;

const fragmentShader = /* glsl */ `
  void main() {
    vec3 dry = mix(vec3(0.86, 0.88, 0.88), vec3(0.42, 0.52, 0.50), smoothstep(0.8, 0.9, onHull.y));
    float edge = fwidth(onHull.x) + 1e-5;
    vec3 paint = mix(vec3(0.62, 0.16, 0.12), dry, smoothstep(-edge, edge, onHull.x - 0.15 * modelScale));
    gl_FragColor = vec4(mix(shade(paint, normalize(outward), point), GLOW, 0.4 * glow), 1.0);
  }
`;

/** Rigid bodies. Each is red up to the waterline at which it floats freely, so a change of draft or trim shows. */
export const hulls: Part = {
  geometry(scene) {
    if (scene.bodies.length === 0) return new BufferGeometry();
    const built = Float32Array.from(scene.positions.flat());
    const corners = scene.bodies.flatMap((body) => {
      const toSite = bodyAxes(body, built);
      return body.triangles.flat().map((k) => ({ body, vertex: body.vertices[k], z: toSite(body.vertices[k]).z }));
    });
    const geometry = new BufferGeometry()
      .setAttribute(
        "position",
        new Float32BufferAttribute(
          corners.flatMap(({ vertex }) => vertex),
          3,
        ),
      )
      .setAttribute(
        "place",
        new Float32BufferAttribute(
          corners.flatMap(({ body, z }) => [...body.nodes, z]),
          4,
        ),
      );
    return toCreasedNormals(geometry, CREASE);
  },
  material: (uniforms) => partMaterial(uniforms, { varyings, vertexShader, fragmentShader }),
};
