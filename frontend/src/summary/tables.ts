import type { CaseSummary, Statistic } from "../api/types";
import { endsOf, type SeriesName } from "../plot/series";
import type { Peak } from "../runs/peaks";
import { CUBIC_METRE, forceUnit, inUnit, MEGAPASCAL, METRE, SECOND, type Unit } from "../units/format";

/** A figure, which may be an extreme that the page can go to. */
export type Cell = string | { text: string; peak: Peak };

export interface Row {
  name: string;
  cells: Cell[];
  /** What choosing it plots. */
  series?: SeriesName;
  /** What choosing it lights up, if that is not the part of its series. */
  part?: string;
}

export interface SummaryTable {
  title: string;
  columns: string[];
  rows: Row[];
}

export type StatisticRow = [name: string, statistic: Statistic, unit: Unit, series: SeriesName];

export const seriesAt = (group: string, name: string, quantity: string): SeriesName => ({ group, name, quantity });

export const hasOffsets = (summary: CaseSummary) => Object.values(summary.hulls).some((hull) => hull.offsets);

/** Whether its loads have peaks beside their means: those of a simulation, or the characteristic ones of offsets. */
const hasPeaks = (summary: CaseSummary) => summary.simulated_s > 0 || hasOffsets(summary);

/** In a static case, nothing has a moment to go to. */
export function peakCell(summary: CaseSummary, value: number, unit: Unit, at: Peak["at"] | null): Cell {
  const text = inUnit(value, unit);
  return summary.simulated_s > 0 && at ? { text, peak: { value, unit, at } } : text;
}

export const highest = (...series: SeriesName[]): Peak["at"] => ({ series, sense: "highest" });
export const lowest = (...series: SeriesName[]): Peak["at"] => ({ series, sense: "lowest" });
export const inFrame = (time: number | null | undefined): Peak["at"] | null =>
  typeof time === "number" ? { frame: time } : null;

export const extreme = (statistic: Statistic) => Math.max(Math.abs(statistic.min), Math.abs(statistic.max));
export const largest = (values: number[]) => values.reduce((most, value) => Math.max(most, value), 0);

/** A static case has one value where a moving one has a mean and extremes. A unit is in the title, or else in each row. */
export function statisticTable(summary: CaseSummary, title: string, rows: StatisticRow[]): SummaryTable {
  const moves = summary.simulated_s > 0 || rows.some(([, { min, max }]) => min < max);
  return {
    title,
    columns: moves ? ["Min", "Mean", "Max"] : [hasOffsets(summary) ? "Mean" : "Static"],
    rows: rows.map(([name, { min, mean, max }, unit, series]) => ({
      name: title.endsWith(`(${unit.symbol})`) ? name : `${name} (${unit.symbol})`,
      series,
      cells: moves
        ? [
            peakCell(summary, min, unit, lowest(series)),
            inUnit(mean, unit),
            peakCell(summary, max, unit, highest(series)),
          ]
        : [inUnit(mean, unit)],
    })),
  };
}

/** N that the lines seldom exceed. A colour scale that ran up to one brief snap load would leave them all pale. */
export function highTension(summary: CaseSummary): number {
  const ends = Object.values(summary.lines).flatMap((line) => [line.tension_a, line.tension_b]);
  return largest(ends.map(({ mean, std, max }) => Math.min(max, mean + 2 * std)));
}

/** N, anywhere in any line. */
function peakTension(summary: CaseSummary): number {
  return largest(Object.values(summary.lines).map((line) => line.peak_tension));
}

/** The most loaded line first. Its mean is that of its more loaded end. */
export function lineTable(summary: CaseSummary, title = "Line tension", prefix = ""): SummaryTable {
  const moves = hasPeaks(summary);
  const unit = forceUnit(peakTension(summary));
  const lines = Object.entries(summary.lines)
    .filter(([name]) => name.startsWith(prefix))
    .sort(([, a], [, b]) => b.peak_tension - a.peak_tension);
  return {
    title: `${title} (${unit.symbol})`,
    columns: moves ? ["Mean", "Peak"] : ["End a", "End b"],
    rows: lines.map(([name, { tension_a: a, tension_b: b, peak_tension: peak }]) => ({
      name,
      series: seriesAt("lines", name, "tension_b"),
      cells: moves
        ? [inUnit(Math.max(a.mean, b.mean), unit), peakCell(summary, peak, unit, highest(...endsOf(name)))]
        : [a.mean, b.mean].map((value) => inUnit(value, unit)),
    })),
  };
}

export function breakTable(summary: CaseSummary): SummaryTable {
  const broken = Object.entries(summary.lines).flatMap(([name, { broke_at: time }]) =>
    typeof time === "number" ? [{ name, time }] : [],
  );
  return {
    title: "Broken line",
    columns: ["Broke"],
    rows: broken
      .sort((a, b) => a.time - b.time)
      .map(({ name, time }) => ({
        name,
        series: seriesAt("lines", name, "tension_b"),
        cells: [
          time === 0
            ? "before the start"
            : { text: `at ${time.toFixed(1)} s`, peak: { value: time, unit: SECOND, at: { breaks: time } } },
        ],
      })),
  };
}

/** The lines that touch the seabed. Those with most rope on it come first, since rope chafes. */
export function laidTable(summary: CaseSummary): SummaryTable {
  const moves = hasPeaks(summary);
  const lines = Object.entries(summary.lines)
    .filter(([, line]) => line.laid_length.max > 0)
    .sort(([, a], [, b]) => b.rope_on_bed.max - a.rope_on_bed.max || a.laid_length.min - b.laid_length.min);
  const chafes = lines.some(([, line]) => line.rope_on_bed.max > 0);
  return {
    title: "On the seabed (m)",
    columns: [...(moves ? ["Least", "Most"] : ["Laid"]), ...(chafes ? [moves ? "Most rope" : "Rope"] : [])],
    rows: lines.map(([name, { laid_length: laid, rope_on_bed: rope }]) => ({
      name,
      series: seriesAt("lines", name, "laid_length"),
      cells: [
        ...(moves ? [peakCell(summary, laid.min, METRE, lowest(seriesAt("lines", name, "laid_length")))] : []),
        peakCell(summary, laid.max, METRE, highest(seriesAt("lines", name, "laid_length"))),
        ...(chafes ? [peakCell(summary, rope.max, METRE, highest(seriesAt("lines", name, "rope_on_bed")))] : []),
      ],
    })),
  };
}

/** The anchors that are ever pulled away from the seabed, the worst first. */
function upliftTable(summary: CaseSummary): SummaryTable {
  const moves = hasPeaks(summary);
  const lifted = Object.entries(summary.points)
    .flatMap(([name, { uplift }]) => (uplift && uplift.max > 0 ? [{ name, uplift }] : []))
    .sort((a, b) => b.uplift.max - a.uplift.max);
  const unit = forceUnit(largest(lifted.map(({ uplift }) => uplift.max)));
  return {
    title: `Anchor uplift (${unit.symbol})`,
    columns: moves ? ["Mean", "Peak"] : ["Static"],
    rows: lifted.map(({ name, uplift }) => ({
      name,
      series: seriesAt("points", name, "uplift"),
      cells: [
        inUnit(uplift.mean, unit),
        ...(moves ? [peakCell(summary, uplift.max, unit, highest(seriesAt("points", name, "uplift")))] : []),
      ],
    })),
  };
}

export function siteTable(summary: CaseSummary): SummaryTable {
  const { total, sea } = summary;
  const rows: StatisticRow[] = [];
  if (sea && sea.elevation.std > 0)
    rows.push(["Sea level at origin", sea.elevation, METRE, seriesAt("sea", "", "elevation")]);
  if (total) {
    const unit = forceUnit(largest([extreme(total.force_x), extreme(total.force_y), peakTension(summary)]));
    rows.push(
      ["Water and wind, east", total.force_x, unit, seriesAt("total", "", "force_x")],
      ["Water and wind, north", total.force_y, unit, seriesAt("total", "", "force_y")],
    );
  }
  return statisticTable(summary, "Whole site", rows);
}

function largerPull(group: string, name: string, east: Statistic, north: Statistic): SeriesName {
  return seriesAt(group, name, extreme(east) >= extreme(north) ? "force_x" : "force_y");
}

/** Cages, anchors and free-standing nets. Those that the design lacks have no rows. */
export function partTables(summary: CaseSummary): SummaryTable[] {
  const moves = hasPeaks(summary);
  const cages = Object.entries(summary.cages);
  const held = Object.entries(summary.points).flatMap(([name, { force_x: x, force_y: y, force_z: z }]) =>
    x && y && z ? [{ series: largerPull("points", name, x, y), values: [Math.hypot(x.mean, y.mean), z.mean] }] : [],
  );
  const nets = Object.entries(summary.nets).map(([name, net]) => ({
    series: largerPull("nets", name, net.force_x, net.force_y),
    values: [net.force_x.mean, net.force_y.mean, net.force_z.mean],
  }));
  const forceTable = (title: string, columns: string[], rows: { series: SeriesName; values: number[] }[]) => {
    const unit = forceUnit(largest(rows.flatMap((row) => row.values.map(Math.abs))));
    return {
      title: `${title}${moves ? ", mean" : ""} (${unit.symbol})`,
      columns,
      rows: rows.map(({ series, values }) => ({
        name: series.name,
        series,
        cells: values.map((value) => inUnit(value, unit)),
      })),
    };
  };
  return [
    {
      title: moves ? "Cage, at worst" : "Cage",
      columns: ["Volume (m³)", "Collar (MPa)"],
      rows: cages.map(([name, cage]) => ({
        name,
        series: seriesAt("cages", name, cage.volume.max > 0 ? "volume" : "collar_stress"),
        cells: [
          cage.volume.max > 0
            ? peakCell(summary, cage.volume.min, CUBIC_METRE, lowest(seriesAt("cages", name, "volume")))
            : "–",
          peakCell(summary, cage.collar_stress.max, MEGAPASCAL, highest(seriesAt("cages", name, "collar_stress"))),
        ],
      })),
    },
    forceTable(
      "Anchor pull",
      ["Horizontal", "Up"],
      held.sort((a, b) => b.values[0] - a.values[0]),
    ),
    upliftTable(summary),
    forceTable("Net force", ["East", "North", "Up"], nets),
  ];
}
