import { seriesOfPart, type SeriesName } from "../plot/series";

/** What is being looked into. A mode belongs to one case; the others stay as the case is changed. */
export type Focus =
  | { kind: "series"; series: SeriesName }
  | { kind: "part"; name: string }
  | { kind: "body"; name: string }
  | { kind: "mode"; mode: number };

/** Those to light up in the 3D view. */
export function partsOf(focus: Focus | null): string[] {
  if (!focus || focus.kind === "mode") return [];
  if (focus.kind !== "series") return [focus.name];
  const { name, quantity } = focus.series;
  if (quantity === "collar_stress") return [`${name}.collar`];
  return name ? [name] : [];
}

/** After a click in the 3D view. */
export function focusOnPart(channels: readonly SeriesName[], name: string | null): Focus | null {
  if (name === null) return null;
  const series = seriesOfPart(channels, name);
  return series ? { kind: "series", series } : { kind: "part", name };
}
