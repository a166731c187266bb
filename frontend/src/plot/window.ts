import type { Range } from "./axes";

/** So many seconds round `time`, within a case of that duration. */
export function windowAbout(time: number, length: number, duration: number): Range {
  if (length >= duration) return [0, duration];
  const start = Math.max(0, Math.min(time - length / 2, duration - length));
  return [start, Math.min(start + length, duration)];
}

interface Trace {
  start: number;
  interval: number;
  values: readonly number[];
}

/** Linear between samples. Null outside them. */
export function valueAt({ start, interval, values }: Trace, time: number): number | null {
  const place = interval > 0 ? (time - start) / interval : 0;
  // The last frame may come up to a sample after the last sample.
  if (place < 0 || place >= values.length + 1e-6 || values.length === 0) return null;
  const [before, after] = [Math.floor(place), Math.ceil(place)].map((k) => values[Math.min(k, values.length - 1)]);
  return before + (place % 1) * (after - before);
}
