import { Raycaster, Vector2, Vector3, type Ray } from "three";
import type { Scene } from "../api/types";
import { bedDepth, depthRange } from "../viewer/bedDepth";
import type { Pixel } from "../viewer/picking";
import type { Stage } from "../viewer/Stage";

type Size = Record<"width" | "height", number>;

/** How a view of some size lays the site out on the screen. */
export interface Sight {
  partAt: (pixel: Pixel, element: Element) => string | null;
  /** x and y of the seabed under a pixel, if the bed is there. */
  bedAt: (pixel: Pixel, size: Size) => [number, number] | null;
  pixelOf: (place: number[], size: Size) => Pixel;
}

/** Through the 3D view's camera. */
export function sightOf(stage: Stage, scene: Scene): Sight {
  const { camera } = stage.rig;
  return {
    partAt: (pixel, element) => (element instanceof HTMLCanvasElement ? stage.partAt(pixel) : null),
    bedAt({ x, y }, { width, height }) {
      const caster = new Raycaster();
      caster.setFromCamera(new Vector2((2 * x) / width - 1, 1 - (2 * y) / height), camera);
      return meetingBed(caster.ray, scene);
    },
    pixelOf(place, { width, height }) {
      const { x, y } = new Vector3().fromArray(place).project(camera);
      return { x: ((1 + x) * width) / 2, y: ((1 - y) * height) / 2 };
    },
  };
}

const STEPS = 200;
/** A ray flatter than this meets the bed too far off to aim by. */
const FLATTEST = 0.02;

/** x and y where a ray first meets the seabed. */
export function meetingBed(ray: Ray, scene: Pick<Scene, "depth" | "seabed">): [number, number] | null {
  if (ray.direction.z > -FLATTEST) return null;
  const place = new Vector3();
  const isAbove = (distance: number) => ray.at(distance, place).z > -bedDepth(scene, place.x, place.y);
  const deepest = scene.seabed ? depthRange(scene.seabed).most : scene.depth;
  let step = (ray.origin.z + deepest) / -ray.direction.z / STEPS;
  if (!(step > 0)) return null;
  let distance = 0;
  while (isAbove(distance + step)) distance += step;
  for (let halving = 0; halving < 30; halving++) if (isAbove(distance + (step /= 2))) distance += step;
  return [place.x, place.y];
}
