import type { ScenePoint } from "../../api/types";
import { solidMaterial, type Paint } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";

/** Radius and height, from the bottom to the top, in a unit box. It is turned about the vertical. */
type Outline = readonly (readonly [number, number])[];

// prettier-ignore
const CYLINDER: Outline = [[0, -0.5], [0.42, -0.5], [0.5, -0.44], [0.5, -0.38], [0.5, 0.38], [0.5, 0.44], [0.42, 0.5], [0, 0.5]];
// prettier-ignore
const BLOCK: Outline = [[0, -0.1], [0.62, -0.1], [0.62, -0.08], [0.42, 0.48], [0.4, 0.5], [0, 0.5]];
const SPHERE: Outline = Array.from({ length: 11 }, (_, k) => [
  0.5 * Math.sin((Math.PI * k) / 10),
  -0.5 * Math.cos((Math.PI * k) / 10),
]);

interface Look {
  paint: Paint;
  /** The least width on the screen. */
  pixels: number;
  /** Stands for a point that has no size. */
  symbol: { outline: Outline; sides: number; aspect: number };
}

const BALL = { outline: SPHERE, sides: 16, aspect: 1 };
const WEIGHT = { outline: BLOCK, sides: 4, aspect: 1 };
const LOOKS: Record<ScenePoint["kind"], Look> = {
  buoy: { paint: [1.0, 0.8, 0.05], pixels: 6, symbol: BALL },
  plate: { paint: [0.85, 0.88, 0.9], pixels: 8, symbol: { outline: CYLINDER, sides: 16, aspect: 0.3 } },
  free: { paint: [0.6, 0.64, 0.68], pixels: 8, symbol: BALL },
  on_body: { paint: [0.12, 0.14, 0.17], pixels: 7, symbol: BALL },
  anchor: { paint: [0.95, 0.95, 0.92], pixels: 13, symbol: WEIGHT },
  fixed: { paint: [0.8, 0.82, 0.84], pixels: 13, symbol: WEIGHT },
  clamped: { paint: [0.8, 0.82, 0.84], pixels: 13, symbol: WEIGHT },
};

const vertexShader = /* glsl */ `
  attribute vec4 place; // node, height of the centre above it, diameter, least pixels
  attribute vec3 paint;

  void main() {
    vec3 centre = nodeAt(place.x) + vec3(0.0, 0.0, place.y);
    look = vec2(glowAt(place.x, POINT), 0.0);
    point = centre + position * max(place.z, (place.w + 8.0 * look.x) * pixelSize(centre));
    outward = normal;
    colour = paint;
    gl_Position = project(point);
  }
`;

function shapeOf(point: ScenePoint): Look["symbol"] {
  if (point.diameter === 0) return LOOKS[point.kind].symbol;
  return point.shape === "sphere" ? BALL : { outline: CYLINDER, sides: 20, aspect: point.height / point.diameter };
}

/** Buoys, plates, sinkers, anchors and fixed points. */
export const points: Part = {
  geometry(scene) {
    const mesh = new MeshBuilder<"normal" | "place" | "paint">();
    for (const point of scene.points) {
      const { paint, pixels } = LOOKS[point.kind];
      const { outline, sides, aspect } = shapeOf(point);
      mesh.addSheet(outline.length, sides + 1, (row, side) => {
        const angle = (2 * Math.PI * (side + 0.5)) / sides;
        const turned = (radius: number, z: number) => [radius * Math.cos(angle), radius * Math.sin(angle), z];
        const [below, above] = [outline[Math.max(row - 1, 0)], outline[Math.min(row + 1, outline.length - 1)]];
        const [rise, inward] = [aspect * (above[1] - below[1]), below[0] - above[0]];
        const slant = Math.hypot(rise, inward);
        return {
          position: turned(outline[row][0], aspect * outline[row][1]),
          normal: turned(rise / slant, inward / slant),
          place: [point.node, point.centre_height, point.diameter, pixels],
          paint,
        };
      });
    }
    return mesh.build();
  },
  material: (uniforms) => solidMaterial(uniforms, vertexShader),
};
