import { DoubleSide, ShaderMaterial, type ShaderMaterialParameters } from "three";
import nodes from "../shaders/nodes.glsl?raw";
import water from "../shaders/water.glsl?raw";
import type { Uniforms } from "../uniforms";

export type Paint = readonly [red: number, green: number, blue: number];

/** For a part that is seen through, and hides nothing drawn after it. */
export const VEIL: ShaderMaterialParameters = { transparent: true, depthWrite: false };

export function partMaterial(
  uniforms: Uniforms,
  { varyings, vertexShader, fragmentShader }: Record<"varyings" | "vertexShader" | "fragmentShader", string>,
  options: ShaderMaterialParameters = {},
): ShaderMaterial {
  return new ShaderMaterial({
    uniforms,
    vertexShader: nodes + water + varyings + vertexShader,
    fragmentShader: water + varyings + fragmentShader,
    side: DoubleSide,
    forceSinglePass: true,
    ...options,
  });
}

/** For an opaque part, whose vertex shader sets `point`, `outward`, `colour` and `look`. */
export function solidMaterial(uniforms: Uniforms, vertexShader: string): ShaderMaterial {
  const varyings = /* glsl */ `
    varying vec3 point;
    varying vec3 outward;
    varying vec3 colour;
    varying vec2 look; // its glow, and 1 if its colour is a measurement, which water and sheen must not change much
  `;
  const fragmentShader = /* glsl */ `
    void main() {
      vec3 normal = normalize(outward);
      vec3 lit = mix(shade(colour, normal, point), colour * (0.85 + 0.15 * normal.z), 0.75 * look.y);
      gl_FragColor = vec4(lightUp(lit, look.x, normal, point), 1.0);
    }
  `;
  return partMaterial(uniforms, { varyings, vertexShader, fragmentShader });
}
