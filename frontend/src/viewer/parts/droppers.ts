import { partMaterial } from "./material";
import type { Part } from "./part";
import { instancedOnStrings, onString, wholeSegments } from "./strings";

const SIDES = 6;
const RINGS = 8;
const OUTLINE = Array.from({ length: RINGS + 1 }, (_, ring) => [1, ring / RINGS]);

const varyings = /* glsl */ `
  varying vec3 point;
  varying vec3 outward;
  varying vec2 onShells;
  varying float glow;
`;

const vertexShader = /* glsl */ `
  ${onString}

  void main() {
    Ring ring = ringAt(position.y, position.z);
    float clump = fract(43.7 * sin(12.9 * string.y + 7.3 * ring.down));
    bool tip = ring.down == 0.0 || (piece.y == string.y && position.y == 1.0);
    point = ring.centre + (tip ? 0.2 : 0.8 + 0.4 * clump) * ring.radius * ring.radial;
    outward = ring.radial;
    glow = glowAt(string.y, CROP);
    onShells = vec2(0.05 * position.z + 0.37 * string.y, 1.3 * ring.down);
    gl_Position = project(point);
  }
`;

const fragmentShader = /* glsl */ `
  void main() {
    vec3 shells = grainAt(onShells);
    vec3 paint = mix(vec3(0.16, 0.08, 0.16), vec3(1.25, 0.92, 0.62), smoothstep(-0.35, 0.5, shells.z));
    gl_FragColor = vec4(mix(shade(paint, normalize(outward + 0.8 * shells), point), GLOW, 0.6 * glow), 1.0);
  }
`;

/** Ropes grown thick with mussels. */
export const droppers: Part = {
  geometry(scene) {
    const crops = scene.crops.filter((crop) => crop.kind === "dropper");
    return instancedOnStrings(crops, wholeSegments, OUTLINE, SIDES);
  },
  material: (uniforms) => partMaterial(uniforms, { varyings, vertexShader, fragmentShader }),
};
