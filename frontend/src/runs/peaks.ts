import type { Playback } from "../playback/Playback";
import { isTension, type SeriesName } from "../plot/series";
import { withUnit, type Unit } from "../units/format";

/** An extreme in the summary, and how to find its moment. */
export interface Peak {
  /** In SI units. */
  value: number;
  unit: Unit;
  /** In the most extreme of some series; in the frame at a time; or where a line breaks. */
  at: { series: SeriesName[]; sense: "highest" | "lowest" | "largest" } | { frame: number } | { breaks: number };
}

interface Sample {
  time: number;
  value: number;
}

export type FetchExtremes = (series: SeriesName) => Promise<{ lowest: Sample; highest: Sample }>;

/** Where a jump has landed. */
export interface Landing {
  time: number;
  /** Says how the picture may differ from the figure. */
  words: string;
  series?: SeriesName;
}

const seconds = (time: number) => `${time.toFixed(2)} s`;
const SCORES = { highest: (value: number) => value, lowest: (value: number) => -value, largest: Math.abs };

/** Pauses at the stored frame that is nearest to a peak. */
export async function goToPeak(
  { value, unit, at }: Peak,
  playback: Playback,
  extremesOf: FetchExtremes,
): Promise<Landing> {
  if ("breaks" in at) {
    const time = playback.showFrame(at.breaks, Math.ceil);
    return { time, words: `It broke at ${seconds(at.breaks)}. This is the next stored frame, at ${seconds(time)}.` };
  }
  const figure = withUnit(value, unit);
  if ("frame" in at) {
    const time = playback.showFrame(at.frame);
    return { time, words: `${figure} is in this frame, at ${seconds(time)}. Between frames it may have been worse.` };
  }
  const found = await Promise.all(
    at.series.map(async (series) => {
      const { lowest, highest } = await extremesOf(series);
      return [lowest, highest].map((sample) => ({ ...sample, series }));
    }),
  );
  const score = SCORES[at.sense];
  const sample = found.flat().reduce((best, each) => (score(each.value) > score(best.value) ? each : best));
  const time = playback.showFrame(sample.time);
  const where = isTension(sample.series) ? ` at end ${sample.series.quantity.slice(-1)}` : "";
  const words = [
    `${figure} is the ${at.sense} of every time step.`,
    `The ${at.sense} stored sample is ${withUnit(sample.value, unit)}${where}, at ${seconds(sample.time)}.`,
    `This is the frame nearest to that, at ${seconds(time)}.`,
  ];
  return { time, words: words.join(" "), series: sample.series };
}
