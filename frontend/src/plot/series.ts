import type { CaseSummary, Statistic } from "../api/types";

export interface SeriesName {
  group: string;
  name: string;
  quantity: string;
}

/** With its SI unit, as the service writes it. */
export type Channel = SeriesName & { unit: string };

/** What a click on a part plots: the first of these that it has. */
const TELLING = ["tension_b", "stress", "volume", "collar_stress", "uplift", "draft", "force_x", "x"];

export const nameOf = ({ group, name, quantity }: SeriesName): SeriesName => ({ group, name, quantity });

export const isTension = ({ quantity }: SeriesName) => quantity.startsWith("tension_");

export const endsOf = (line: string): SeriesName[] =>
  ["tension_a", "tension_b"].map((quantity) => ({ group: "lines", name: line, quantity }));

export const isExactly = (a: SeriesName, b: SeriesName) =>
  a.group === b.group && a.name === b.name && a.quantity === b.quantity;

/** A line's two ends are plotted together. */
export const isSame = (a: SeriesName, b: SeriesName) =>
  isExactly(a, b) || (isTension(a) && isTension(b) && a.name === b.name);

export function titleOf(series: SeriesName): string {
  if (isTension(series)) return `Tension in ${series.name}`;
  const words = series.quantity.replaceAll("_", " ");
  const owner = series.name || (series.group === "sea" ? "the sea at the origin" : "the whole site");
  return `${words.length > 1 ? words[0].toUpperCase() + words.slice(1) : words} of ${owner}`;
}

/** Of a part of the scene. A collar's series are its cage's. */
export function seriesOfPart(channels: readonly SeriesName[], part: string): SeriesName | undefined {
  const collar = { group: "cages", name: part.replace(/\.collar$/, ""), quantity: "collar_stress" };
  const own = channels.filter(({ name }) => name === part);
  if (own.length === 0) return channels.find((each) => isExactly(each, collar));
  return TELLING.flatMap((quantity) => own.filter((each) => each.quantity === quantity)).at(0) ?? own[0];
}

/** The summary holds each series' statistics under the same names. */
export function statisticOf(summary: CaseSummary, { group, name, quantity }: SeriesName): Statistic | undefined {
  const path = name ? [group, name, quantity] : [group, quantity];
  const below = (block: unknown, key: string) => (block as Record<string, unknown> | null | undefined)?.[key];
  return path.reduce(below, summary) as Statistic | undefined;
}

/** The sway of whatever strays farthest, which is where subharmonics show; or else the first series. */
export function openingSeries(channels: readonly SeriesName[], summary: CaseSummary | undefined): SeriesName {
  const spread = (series: SeriesName) => (summary && statisticOf(summary, series)?.std) ?? 0;
  const sways = channels.filter(({ quantity }) => quantity === "x" || quantity === "y");
  return sways.sort((a, b) => spread(b) - spread(a)).find(spread) ?? channels[0];
}
