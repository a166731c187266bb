import type { SceneSeabed } from "../api/types";
import { contourInterval, depthRange } from "../viewer/bedDepth";
import type { Pixel } from "../viewer/picking";

type Place = [number, number];

interface Contour {
  depth: number;
  strokes: [Place, Place][];
}

/** The seabed's depth contours, each as loose strokes, by marching squares. */
export function contoursOf(seabed: SceneSeabed): Contour[] {
  const [interval, { least, most }] = [contourInterval(seabed), depthRange(seabed)];
  const first = Math.floor(least / interval) + 1;
  return Array.from({ length: Math.max(Math.ceil(most / interval) - first, 0) }, (_, k) => {
    const depth = Number(((first + k) * interval).toPrecision(9));
    return { depth, strokes: strokesAt(seabed, depth) };
  });
}

const ROUND_A_CELL = [[0, 0], [1, 0], [1, 1], [0, 1]]; // prettier-ignore

function strokesAt({ x, y, depths }: SceneSeabed, depth: number): [Place, Place][] {
  const strokes: [Place, Place][] = [];
  for (let row = 0; row + 1 < y.length; row++) {
    for (let column = 0; column + 1 < x.length; column++) {
      let entry: Place | null = null;
      for (let side = 0; side < 4; side++) {
        const [[i, j], [k, l]] = [ROUND_A_CELL[side], ROUND_A_CELL[(side + 1) % 4]];
        const [from, to] = [depths[row + j][column + i], depths[row + l][column + k]];
        if (from < depth === to < depth) continue;
        const share = (depth - from) / (to - from);
        const crossing: Place = [
          x[column + i] + share * (x[column + k] - x[column + i]),
          y[row + j] + share * (y[row + l] - y[row + j]),
        ];
        if (entry) strokes.push([entry, crossing]);
        entry = entry ? null : crossing;
      }
    }
  }
  return strokes;
}

/** Each contour is named where it is furthest left on the screen, clear of the tools and of the other names. */
export function contourLabels(contours: Contour[], pixelOf: (place: Place) => Pixel, width: number, height: number) {
  const labels: (Pixel & { depth: number })[] = [];
  for (const { depth, strokes } of contours) {
    const seen = strokes
      .map(([place]) => pixelOf(place))
      .filter(({ x, y }) => x > 20 && x < width - 20 && y > 56 && y < height - 50);
    const pixel = seen.sort((a, b) => a.x - b.x).at(0);
    if (pixel && labels.every(({ x, y }) => Math.abs(x - pixel.x) > 36 || Math.abs(y - pixel.y) > 14))
      labels.push({ ...pixel, depth });
  }
  return labels;
}
