import { MathUtils } from "three";
import type { Scene, SceneSeabed } from "../api/types";
import { roundAtLeast } from "../units/roundNumbers";

/** m of water at (x, y), with no tide. Beyond the scene's seabed, it is that at the nearest edge. */
export function bedDepth({ depth, seabed }: Pick<Scene, "depth" | "seabed">, x: number, y: number): number {
  if (!seabed) return depth;
  const [[column, east], [row, north]] = [cellOf(seabed.x, x), cellOf(seabed.y, y)];
  const along = (depths: number[]) => MathUtils.lerp(depths[column], depths[column + 1], east);
  return MathUtils.lerp(along(seabed.depths[row]), along(seabed.depths[row + 1]), north);
}

/** The cell of a rising axis that holds the value, and the share of the way across it. */
function cellOf(axis: number[], value: number): [number, number] {
  let [low, high] = [0, axis.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (axis[middle] <= value) low = middle;
    else high = middle;
  }
  return [low, MathUtils.clamp((value - axis[low]) / (axis[high] - axis[low]), 0, 1)];
}

export function depthRange({ depths }: SceneSeabed): { least: number; most: number } {
  return {
    least: Math.min(...depths.map((row) => Math.min(...row))),
    most: Math.max(...depths.map((row) => Math.max(...row))),
  };
}

/** m; a round step that gives at most 20 depth contours. */
export function contourInterval(seabed: SceneSeabed): number {
  const { least, most } = depthRange(seabed);
  return roundAtLeast(Math.max((most - least) / 20, 0.01));
}
