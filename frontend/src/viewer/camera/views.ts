import { Box3, MathUtils, Vector3 } from "three";
import type { Scene } from "../../api/types";
import { bedDepth } from "../bedDepth";
import { bodyAxes } from "../bodyAxes";
import { floatNodes, modelScale, penNodes } from "./subjects";

export const VIEWS = ["Site", "Mooring", "Close", "Under water", "Plan"] as const;
export type View = (typeof VIEWS)[number];

/** Degrees, from the bottom of the picture to its top. */
export const FIELD_OF_VIEW = 48;

/** Length over depth or width. */
const SLENDER = 3.5;

export interface Shot {
  eye: Vector3;
  target: Vector3;
}

interface Lens {
  aspect: number;
  /** m from the eye to its target. */
  closest: number;
}

/** Where the camera stands for a view of the nodes at `positions`, in a picture `aspect` times as wide as high. */
export function shotOf(view: View, scene: Scene, positions: Float32Array, aspect: number): Shot {
  const at = (nodes: number[]) => nodes.map((node) => new Vector3().fromArray(positions, 3 * node));
  const hulls = scene.bodies.map((body) => body.vertices.map(bodyAxes(body, positions)));
  const everything = [...at(scene.positions.map((_, node) => node)), ...hulls.flat()];
  const cages = [...penNodes(scene).map(at), ...hulls];
  const afloat = cages.length > 0 ? [...cages.flat(), ...at(floatNodes(scene))] : everything;
  const alone = cages.length === 1 && !scene.points.some((point) => point.kind === "buoy");

  // A buoy is one node, so its size must be allowed for apart.
  const largest = scene.points.reduce((most, { diameter, height }) => Math.max(most, diameter, height), 0);
  const lens = { aspect, closest: Math.max(1, 3 * largest) };

  const broadside = longAxis(afloat) - 90;
  const oblique = broadside - (cages.length > 0 ? 38 : 20);
  const toCamera = direction(oblique, 0);
  const nearest = cages.toSorted((a, b) => centreOf(b).dot(toCamera) - centreOf(a).dot(toCamera)).at(0);
  const nearestCage = nearest && nearEnd(nearest, toCamera);

  switch (view) {
    case "Site":
      return frame(afloat, direction(oblique, 20), lens, cages.length === 0 ? 0.8 : alone ? 0.55 : 0.9);
    case "Mooring":
      return frame(everything, direction(oblique, 34), lens, 0.8);
    case "Close":
      return aboveWaves(frame(nearestCage ?? shallowest(everything), direction(oblique, 19), lens, 0.68));
    case "Plan":
      // Not quite straight down, where orbiting has no bearing. From the south, so that north is up.
      return frame(everything, direction(-90, 89.9), lens, 0.75);
    case "Under water": {
      const subject = nearestCage ?? everything;
      const fill = nearestCage ? 0.58 : 0.88;
      const usual = frame(subject, direction(oblique + 12, 0), lens, fill);
      // Where the bed shoals to a shore, the camera stands off on the other side.
      const opposite = frame(subject, direction(oblique + 192, 0), lens, fill);
      const depthAt = ({ eye }: Shot) => bedDepth(scene, eye.x, eye.y);
      const shot = depthAt(usual) < 0.3 * depthAt(opposite) ? opposite : usual;
      const depth = depthAt(shot);
      shot.eye.z = MathUtils.clamp(shot.target.z * 1.3, -0.7 * depth, -Math.min(0.4 * depth, 10 * modelScale(scene)));
      return shot;
    }
  }
}

/** Looking closely at something that hangs deep would put the eye among the crests. */
function aboveWaves({ eye, target }: Shot): Shot {
  const clear = 0.15 * eye.distanceTo(target);
  return { eye: Math.abs(eye.z) < clear ? eye.setZ(clear) : eye, target };
}

function direction(azimuthDegrees: number, elevationDegrees: number): Vector3 {
  const [azimuth, elevation] = [MathUtils.degToRad(azimuthDegrees), MathUtils.degToRad(elevationDegrees)];
  return new Vector3(Math.cos(azimuth), Math.sin(azimuth), 0)
    .multiplyScalar(Math.cos(elevation))
    .setZ(Math.sin(elevation));
}

function centreOf(points: Vector3[]): Vector3 {
  return new Box3().setFromPoints(points).getCenter(new Vector3());
}

/** Of a longline, as much as can be seen closely. Anything stout is left whole. */
function nearEnd(points: Vector3[], toCamera: Vector3): Vector3[] {
  const reach = SLENDER * new Box3().setFromPoints(points).getSize(new Vector3()).z;
  const front = points.reduce((best, point) => (point.dot(toCamera) > best.dot(toCamera) ? point : best));
  const near = points.filter((point) => point.distanceTo(front) <= reach);
  return near.length > 1 && near.length < points.length / 2 && isStraight(points) ? near : points;
}

/** Whether they lie along a line in plan. */
function isStraight(points: Vector3[]): boolean {
  const [along, across] = [0, 90].map((turn) => {
    const axis = direction(longAxis(points) + turn, 0);
    const places = points.map((point) => point.dot(axis));
    return places.reduce((a, b) => Math.max(a, b)) - places.reduce((a, b) => Math.min(a, b));
  });
  return along > SLENDER * across;
}

/** What lies near the highest point, which is where a bare mooring is driven. */
function shallowest(points: Vector3[]): Vector3[] {
  const top = points.reduce((highest, point) => (point.z > highest.z ? point : highest), points.at(0) ?? new Vector3());
  const reach = 0.25 * new Box3().setFromPoints(points).getSize(new Vector3()).length();
  return points.filter((point) => point.distanceTo(top) <= reach);
}

/** Degrees from +x of the direction in plan along which the points spread most; 0 if they are spread about evenly. */
function longAxis(points: Vector3[]): number {
  const centre = centreOf(points);
  let [xx, yy, xy] = [0, 0, 0];
  for (const point of points) {
    const [x, y] = [point.x - centre.x, point.y - centre.y];
    [xx, yy, xy] = [xx + x * x, yy + y * y, xy + x * y];
  }
  return Math.hypot(xx - yy, 2 * xy) < 0.3 * (xx + yy) ? 0 : MathUtils.radToDeg(Math.atan2(2 * xy, xx - yy) / 2);
}

/** The closest shot from the direction `back` in which the points span at most `fill` of the picture. */
function frame(points: Vector3[], back: Vector3, { aspect, closest }: Lens, fill: number): Shot {
  const right = new Vector3(0, 0, 1).cross(back).normalize();
  const up = back.clone().cross(right);
  const centre = centreOf(points);
  const offsets = points.map((point) => point.clone().sub(centre));
  const slope = fill * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));

  // Two opposite sides of the view are pushed in until each touches a point. The eye is where they then meet.
  const squeeze = (axis: Vector3, sideSlope: number) => {
    const [ahead, behind] = [1, -1].map((sign) =>
      offsets.reduce((most, offset) => Math.max(most, sign * offset.dot(axis) + sideSlope * offset.dot(back)), 0),
    );
    return { shift: (ahead - behind) / 2, distance: (ahead + behind) / (2 * sideSlope) };
  };
  const [sideways, upwards] = [squeeze(right, slope * aspect), squeeze(up, slope)];
  // Something slender, seen end on, would otherwise fit with the camera against its nearest point.
  const nearest = offsets.reduce((most, offset) => Math.max(most, offset.dot(back)), 0);
  const distance = Math.max(sideways.distance, upwards.distance, 1.15 * nearest, closest);
  // With height to spare the middle stays in the middle, unless that puts a near point out of the picture.
  const spare = slope * (distance - upwards.distance);
  const lift = MathUtils.clamp(0, upwards.shift - spare, upwards.shift + spare);
  const target = centre.addScaledVector(right, sideways.shift).addScaledVector(up, lift);
  return { eye: target.clone().addScaledVector(back, distance), target };
}
