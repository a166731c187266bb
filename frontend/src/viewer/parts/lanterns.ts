import type { Scene, SceneCrop } from "../../api/types";
import { partMaterial, solidMaterial, VEIL } from "./material";
import type { Part } from "./part";
import { instancedOnStrings, onString, wholeSegments, type Piece } from "./strings";

const SIDES = 9;
/** Radius, and the share of the tier down from its top: a heap of shells, and the hoop round them. */
// prettier-ignore
const FLOOR = [[0, 0.62], [0.97, 0.86], [1.03, 1]];
// prettier-ignore
const SLEEVE = [[1, 0], [1, 1]];

const lanternsOf = (scene: Scene) => scene.crops.filter((crop) => crop.kind === "lantern");

/** Each tier, on the segment that holds its floor. */
export function tiersOf({ nodes, tiers }: Pick<SceneCrop, "nodes" | "tiers">): Piece[] {
  const segments = nodes.length - 1;
  return Array.from({ length: tiers }, (_, tier) => {
    const floor = ((tier + 1) * segments) / tiers;
    const segment = Math.ceil(floor) - 1;
    return [segment, floor - segments / tiers - segment, floor - segment];
  });
}

const floorShader = /* glsl */ `
  ${onString}

  void main() {
    Ring ring = ringAt(position.y, position.z);
    point = ring.centre + position.x * ring.radius * ring.radial;
    outward = mix(ring.up, ring.radial, 0.7 * position.x);
    float chance = fract(43.7 * sin(12.9 * string.y + 7.3 * ring.down + 3.0 * cos(position.z)));
    // Brighter than white, since the water takes much of it.
    vec3 shells = mix(vec3(1.5, 1.14, 0.78), vec3(1.45, 0.86, 0.48), chance);
    colour = position.x > 1.0 ? vec3(0.75, 0.28, 0.08) : shells;
    look = vec2(glowAt(string.y, CROP), 0.0);
    gl_Position = project(point);
  }
`;

/** The floor of every tier, with its stock. */
export const lanternFloors: Part = {
  geometry: (scene) => instancedOnStrings(lanternsOf(scene), tiersOf, FLOOR, SIDES),
  material: (uniforms) => solidMaterial(uniforms, floorShader),
};

const varyings = /* glsl */ `
  varying vec3 point;
  varying vec3 outward;
`;

const vertexShader = /* glsl */ `
  ${onString}

  void main() {
    Ring ring = ringAt(position.y, position.z);
    point = ring.centre + ring.radius * ring.radial;
    outward = ring.radial;
    gl_Position = project(point);
  }
`;

const fragmentShader = /* glsl */ `
  void main() {
    float edgeOn = 1.0 - min(abs(dot(normalize(outward), normalize(point - cameraPosition))), 1.0);
    gl_FragColor = vec4(0.74, 0.98, 0.94, (0.08 + 0.42 * edgeOn * edgeOn) * clarity(point));
  }
`;

/** The sleeve of netting round the tiers. */
export const lanternSleeves: Part = {
  geometry: (scene) => instancedOnStrings(lanternsOf(scene), wholeSegments, SLEEVE, SIDES),
  material: (uniforms) => partMaterial(uniforms, { varyings, vertexShader, fragmentShader }, VEIL),
};
