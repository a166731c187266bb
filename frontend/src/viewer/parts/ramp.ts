import { Color, LinearSRGBColorSpace } from "three";
import { TENSION_COLOURS, UNCHECKED_COLOUR } from "../loadColours";

const glsl = (hex: string) => `vec3(${new Color().setStyle(hex, LinearSRGBColorSpace).toArray().join(", ")})`;
const COUNT = TENSION_COLOURS.length;

/** GLSL for the colour at a share of the scale. Shares below 0 are `UNCHECKED` and `PLAIN` of colouring.ts. */
export const loadColour = /* glsl */ `
  uniform highp sampler2D elements; // the share of each beam element
  const vec3 STEEL = vec3(0.84, 0.86, 0.88);

  bool isPlain(float share) {
    return share < -1.5;
  }

  vec3 loadColour(float share, vec3 plain) {
    const vec3 STOPS[${COUNT}] = vec3[](${TENSION_COLOURS.map(glsl).join(", ")});
    if (share < -0.5) return isPlain(share) ? plain : ${glsl(UNCHECKED_COLOUR)};
    float place = ${COUNT - 1}.0 * clamp(share, 0.0, 0.9999);
    return mix(STOPS[int(place)], STOPS[int(place) + 1], fract(place));
  }

  float shareOfElement(float element) {
    return texelFetch(elements, rowOf(element), 0).x;
  }
`;
