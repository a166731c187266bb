import { Box3, Vector3 } from "three";
import type { Timeline } from "../api/types";
import type { Motion, Pose } from "../viewer/pose";

/** s that a cycle takes on the screen, since natural periods run from milliseconds to minutes. */
export const SHOWN_PERIOD = 2.5;
/** The largest shift, over the size of what moves. */
const SWING = 0.05;
/** A node that shifts less than this share of the largest is no part of what moves. */
const STILL = 0.05;
const LONGEST_TICK = 0.25;

/** m of the largest shift. A lone buoy has no size, and so takes a share of the whole. */
function swingOf(rest: Float32Array, shifts: Float32Array): number {
  const [moving, whole, vector] = [new Box3(), new Box3().setFromArray(rest), new Vector3()];
  for (let k = 0; k < rest.length; k += 3) {
    if (vector.fromArray(shifts, k).length() > STILL) moving.expandByPoint(vector.fromArray(rest, k));
  }
  const [size, most] = [moving, whole].map((box) => box.getSize(vector).length());
  // A whole mooring swings with its farm, and would make the swing far too large for the farm.
  return SWING * Math.min(Math.max(size, 0.1 * most), 0.5 * most);
}

/** Swings the structure about its equilibrium in one mode, in calm water. */
export class Vibration implements Motion {
  readonly timeline: Timeline;
  readonly pose: Pose;
  poseTime = 0;

  private readonly swing: number;
  private readonly listeners = new Set<() => void>();

  constructor(
    timeline: Timeline,
    private readonly rest: Pose,
    private readonly shifts: Float32Array,
  ) {
    this.timeline = { ...timeline, surface: null, cross_seas: [] };
    this.pose = { ...rest, position: rest.position.slice() };
    this.swing = swingOf(rest.position, shifts);
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  tick(elapsed: number): void {
    this.poseTime += Math.min(elapsed, LONGEST_TICK);
    const reach = this.swing * Math.sin((2 * Math.PI * this.poseTime) / SHOWN_PERIOD);
    this.rest.position.forEach((place, k) => (this.pose.position[k] = place + reach * this.shifts[k]));
    for (const listener of this.listeners) listener();
  }
}
