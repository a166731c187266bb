import type { Timeline } from "../api/types";

/** The state of the engine's mesh at one moment. */
export interface Pose {
  /** m; x, y and z of each node in turn. */
  position: Float32Array;
  /** N, in each line segment; NaN in one that has broken. */
  tension: Float32Array;
  /** Pa, in each beam element. */
  stress: Float32Array;
  /** m, at each station of each of the timeline's wave trains in turn. */
  surface: Float32Array;
}

/** The values that take the last colour of each scale. With 0, that kind of part is not coloured. */
export interface Scales {
  /** N */
  tension: number;
  /** Pa */
  stress: number;
  /** In place of both: each load over its capacity. */
  utilisation?: { top: number; capacities: Capacities };
}

export const UNCOLOURED: Scales = { tension: 0, stress: 0 };

/** Null where the design states none. */
export interface Capacities {
  /** N, for each segment. */
  segments: readonly (number | null)[];
  /** Pa, for each beam element. */
  elements: readonly (number | null)[];
}

/** What moves the picture. Without one, the viewer shows the mesh as built. */
export interface Motion {
  readonly timeline: Timeline;
  /** s; the simulated time that the pose shows. */
  readonly poseTime: number;
  readonly pose: Pose | null;
  /** Called before each drawn frame, with the seconds since the last. */
  tick(elapsed: number): void;
  /** The listener is called whenever there may be something new to draw. */
  subscribe(listener: () => void): () => void;
}
