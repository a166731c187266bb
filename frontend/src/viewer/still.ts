import type { Timeline } from "../api/types";
import { scaleTop } from "./loadColours";
import type { Motion, Pose, Scales } from "./pose";

/** An equilibrium, laid out as a frame is. A broken segment's tension is null. */
interface Solved {
  positions: readonly number[];
  tension: readonly (number | null)[];
  stress: readonly number[];
}

/** One pose that never moves, in calm water. */
export function stillMotion(timeline: Timeline, { positions, tension, stress }: Solved): Motion & { pose: Pose } {
  return {
    timeline: { ...timeline, surface: null, cross_seas: [] },
    poseTime: 0,
    pose: {
      position: Float32Array.from(positions),
      tension: Float32Array.from(tension, (value) => value ?? NaN),
      stress: Float32Array.from(stress),
      surface: new Float32Array(),
    },
    tick: () => undefined,
    subscribe: () => () => undefined,
  };
}

/** Colour scales that cover a pose. */
export function scalesOf({ tension, stress }: Pose): Scales {
  const top = (values: Float32Array) => scaleTop(values.reduce((most, value) => (value > most ? value : most), 0));
  return { tension: top(tension), stress: top(stress) };
}
