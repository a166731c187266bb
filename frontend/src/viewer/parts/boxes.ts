import { partMaterial } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";
import { loadColour } from "./ramp";

/** The way that each side faces: across the section, and up it. */
const FACES = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];

const varyings = /* glsl */ `
  varying vec3 point;
  varying vec3 outward;
  varying vec3 colour;
  varying float glow;
  varying vec3 onFace; // -1 to 1 across it, widths along the beam, and 1 on the top face
`;

const vertexShader = /* glsl */ `
  ${loadColour}
  attribute vec4 span; // left and right at its start, then at its end
  attribute vec4 section; // width, height, element, and widths along the beam
  attribute vec4 face; // the way that it faces, and the place across it

  // position is the corner of the section, each way from -1 to 1, and then which end of the span.
  void main() {
    vec3 first = 0.5 * (nodeAt(span.x) + nodeAt(span.y)), last = 0.5 * (nodeAt(span.z) + nodeAt(span.w));
    vec3 centre = mix(first, last, position.z), along = unit(last - first);
    vec3 across = unit(mix(nodeAt(span.y) - nodeAt(span.x), nodeAt(span.w) - nodeAt(span.z), position.z));
    vec3 up = unit(cross(across, along));
    // Pieces overlap where walkways cross. A hair's difference in height keeps their decks from flickering.
    vec2 size = max(section.xy * vec2(1.0, 1.0 + 0.05 * fract(0.618 * span.x)), 2.0 * pixelSize(centre));
    point = centre + 0.5 * (position.x * size.x * across + position.y * size.y * up);
    outward = face.x * across + face.y * up + face.z * along;
    onFace = vec3(face.w, section.w, step(0.5, abs(face.y)));
    colour = loadColour(shareOfElement(section.z), STEEL);
    glow = min(glowAt(span.x, BEAM), glowAt(span.z, BEAM));
    gl_Position = project(point);
  }
`;

const fragmentShader = /* glsl */ `
  void main() {
    vec2 pixel = fwidth(onFace.xy) + 1e-5;
    float edge = smoothstep(0.8 - pixel.x, 0.8 + pixel.x, abs(onFace.x));
    float gap = smoothstep(0.6, 1.0, abs(2.0 * fract(4.0 * onFace.y) - 1.0)) * (1.0 - smoothstep(0.04, 0.15, pixel.y));
    float tone = mix(0.62, mix(0.88 - 0.22 * gap, 0.66, edge), onFace.z);
    vec3 normal = normalize(outward);
    // Half the sheen of other solids, as its colour is a measurement.
    vec3 lit = mix(shade(tone * colour, normal, point), throughWater(1.08 * tone * colour, point), 0.5);
    gl_FragColor = vec4(mix(lit, GLOW, glow * mix(0.25, 0.95, edge)), 1.0);
  }
`;

/** Walkways, pontoons and other beams that are not round. */
export const boxes: Part = {
  geometry(scene) {
    const mesh = new MeshBuilder<"span" | "section" | "face">();
    for (const { left, right, width, height, first_element: first } of scene.boxes) {
      const [start, spans] = [scene.positions[left[0]], left.length - 1];
      const widthsTo = (k: number) => Math.hypot(...scene.positions[left[k]].map((x, axis) => x - start[axis])) / width;
      for (let k = 0; k < spans; k++) {
        const span = [left[k], right[k], left[k + 1], right[k + 1]];
        const addFace = (vertexAt: (row: number, side: number) => { position: number[]; face: number[] }) =>
          mesh.addSheet(2, 2, (row, column) => {
            const vertex = vertexAt(row, 2 * column - 1);
            return { ...vertex, span, section: [width, height, first + k, widthsTo(k + vertex.position[2])] };
          });
        for (const [x, y] of FACES) {
          addFace((end, side) => ({ position: [x + side * y, y - side * x, end], face: [x, y, 0, side] }));
        }
        for (const end of [0, 1].filter((end) => k === end * (spans - 1))) {
          addFace((row, side) => ({ position: [side, 2 * row - 1, end], face: [0, 0, 2 * end - 1, side] }));
        }
      }
    }
    return mesh.build();
  },
  material: (uniforms) => partMaterial(uniforms, { varyings, vertexShader, fragmentShader }),
};
