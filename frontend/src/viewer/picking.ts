import { Line3, Raycaster, Vector2, Vector3, type PerspectiveCamera } from "three";
import type { Scene } from "../api/types";
import { bodyMatrix } from "./bodyAxes";

/** How far from a line, or from a point, a click still counts. */
const REACH_PIXELS = 10;
const POINT_PIXELS = 8;

export interface Pixel {
  x: number;
  y: number;
}

interface Drawn {
  positions: Float32Array;
  /** NaN in a segment that has broken. */
  tension: Float32Array;
}

type Parts = Pick<Scene, "lines" | "points" | "tubes" | "boxes" | "crops" | "bodies" | "nets">;
type Size = Record<"width" | "height", number>;

/** The name of the part under the pointer. Small things come before large: points, then lines and beams, then surfaces. */
export function pickPart(scene: Parts, drawn: Drawn, camera: PerspectiveCamera, size: Size, pointer: Pixel) {
  const pixelsTo = distanceOnScreen(camera, size, pointer);
  return (
    pickPoint(scene, drawn, pixelsTo) ??
    pickStrand(scene, drawn, pixelsTo) ??
    pickSurface(scene, drawn, camera, new Vector2((2 * pointer.x) / size.width - 1, 1 - (2 * pointer.y) / size.height))
  );
}

/** Pixels from the pointer to a segment, which it spoils. */
function distanceOnScreen(camera: PerspectiveCamera, size: Size, pointer: Pixel): (segment: Line3) => number {
  const [target, nearest] = [new Vector3(pointer.x, pointer.y, 0), new Vector3()];
  return (segment) => {
    const { start, end } = segment.applyMatrix4(camera.matrixWorldInverse);
    // What is behind the camera would project mirrored into the picture.
    const [front, back] = start.z < end.z ? [start, end] : [end, start];
    if (front.z > -camera.near) return Infinity;
    if (back.z > -camera.near) back.lerp(front, (back.z + camera.near) / (back.z - front.z));
    for (const point of [start, end]) {
      point.applyMatrix4(camera.projectionMatrix);
      point.set(((1 + point.x) * size.width) / 2, ((1 - point.y) * size.height) / 2, 0);
    }
    return (start.equals(end) ? start : segment.closestPointToPoint(target, true, nearest)).distanceTo(target);
  };
}

function pickPoint({ points }: Parts, { positions }: Drawn, pixelsTo: (segment: Line3) => number): string | null {
  const axis = new Line3();
  let [picked, least]: [string | null, number] = [null, POINT_PIXELS];
  for (const { name, node, centre_height: height } of points) {
    axis.end.copy(axis.start.fromArray(positions, 3 * node)).z += 2 * height;
    const distance = pixelsTo(axis);
    if (distance < least) [picked, least] = [name, distance];
  }
  return picked;
}

function pickStrand(scene: Parts, { positions, tension }: Drawn, pixelsTo: (segment: Line3) => number): string | null {
  const segment = new Line3();
  let [picked, least]: [string | null, number] = [null, REACH_PIXELS];
  const follow = (name: string, nodes: readonly number[], firstSegment?: number) => {
    for (let k = 1; k < nodes.length; k++) {
      if (firstSegment !== undefined && Number.isNaN(tension[firstSegment + k - 1])) continue;
      segment.start.fromArray(positions, 3 * nodes[k - 1]);
      segment.end.fromArray(positions, 3 * nodes[k]);
      const distance = pixelsTo(segment);
      if (distance < least) [picked, least] = [name, distance];
    }
  };
  for (const line of scene.lines) follow(line.name, line.nodes, line.first_segment);
  for (const { name, nodes, closed } of scene.tubes) follow(name, closed ? [...nodes, nodes[0]] : nodes);
  for (const { name, left, right } of scene.boxes) for (const side of [left, right]) follow(name, side);
  for (const crop of scene.crops) follow(crop.name, crop.nodes);
  return picked;
}

/** A hull comes before a net, since nets are seen through. */
function pickSurface(scene: Parts, { positions }: Drawn, camera: PerspectiveCamera, place: Vector2): string | null {
  const caster = new Raycaster();
  caster.setFromCamera(place, camera);
  const [a, b, c, hit] = Array.from({ length: 4 }, () => new Vector3());
  let [picked, least]: [string | null, number] = [null, Infinity];
  const meet = (name: string, ray = caster.ray) => {
    const distance = ray.intersectTriangle(a, b, c, false, hit)?.distanceTo(ray.origin) ?? Infinity;
    if (distance < least) [picked, least] = [name, distance];
  };
  for (const body of scene.bodies) {
    const ray = caster.ray.clone().applyMatrix4(bodyMatrix(body, positions).invert());
    for (const corners of body.triangles) {
      [a, b, c].forEach((corner, k) => corner.fromArray(body.vertices[corners[k]]));
      meet(body.name, ray);
    }
  }
  if (least < Infinity) return picked;
  for (const { name, panels } of scene.nets) {
    for (const nodes of panels) {
      a.fromArray(positions, 3 * nodes[0]);
      c.fromArray(positions, 3 * nodes[2]);
      for (const side of [1, 3]) {
        b.fromArray(positions, 3 * nodes[side]);
        meet(name);
      }
    }
  }
  return picked;
}
