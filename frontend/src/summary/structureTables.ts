import type { CaseSummary } from "../api/types";
import { DEGREE, forceUnit, inUnit, MEGAPASCAL, METRE, significant, unitFor } from "../units/format";
import {
  extreme,
  inFrame,
  largest,
  peakCell,
  seriesAt,
  statisticTable,
  type StatisticRow,
  type SummaryTable,
} from "./tables";

type Beam = CaseSummary["beams"][string];
type BeamQuantity = Exclude<keyof Beam, "peak_stress_along">;

/** Pa that the beams and collars seldom exceed, as `highTension` is for lines. */
export function highStress(summary: CaseSummary): number {
  const beams = Object.values(summary.beams).map((beam) => beam.stress);
  const collars = Object.values(summary.cages).map((cage) => cage.collar_stress);
  return largest([...beams, ...collars].map(({ mean, std, max }) => Math.min(max, mean + 2 * std)));
}

/** Its rows are named by the modes' numbers, from 1. */
export function modeTable({ modes }: CaseSummary): SummaryTable {
  return {
    title: "Mode",
    columns: ["Period (s)", "Mass x, y, z (%)"],
    rows: modes.map(({ period, mass_share: shares }, k) => ({
      name: `Mode ${k + 1}`,
      cells: [significant(period), shares.map((share) => Math.round(100 * share)).join(", ")],
    })),
  };
}

export function excursionTable(summary: CaseSummary): SummaryTable {
  return {
    title: "Excursion",
    columns: ["In plan (m)", "Of depth (%)"],
    rows: Object.entries(summary.excursions)
      .filter(([, { distance }]) => distance >= 0.0005)
      .sort(([, a], [, b]) => b.distance - a.distance)
      .map(([name, { distance, share_of_depth: share, time }]) => ({
        name,
        part: name,
        cells: [peakCell(summary, distance, METRE, inFrame(time)), (100 * share).toFixed(1)],
      })),
  };
}

/** The most stressed first. */
export function beamTables(summary: CaseSummary): SummaryTable[] {
  const beams = Object.entries(summary.beams).sort(([, a], [, b]) => b.stress.max - a.stress.max);
  const atEnds = (force: "axial" | "shear_side" | "shear_up" | "torque"): BeamQuantity[] => [
    `${force}_a`,
    `${force}_b`,
  ];
  const largestOf = (title: string, symbol: string, columns: Record<string, BeamQuantity[]>): SummaryTable => {
    const read = (beam: Beam, quantities: BeamQuantity[]) => largest(quantities.map((each) => extreme(beam[each])));
    const unit = unitFor(symbol, largest(beams.map(([, beam]) => read(beam, Object.values(columns).flat()))));
    return {
      title: `${title}, largest (${unit.symbol})`,
      columns: Object.keys(columns),
      rows: beams.map(([name, beam]) => ({
        name,
        series: seriesAt("beams", name, Object.values(columns)[0][0]),
        cells: Object.values(columns).map((quantities) => {
          const series = quantities.map((quantity) => seriesAt("beams", name, quantity));
          return peakCell(summary, read(beam, quantities), unit, { series, sense: "largest" });
        }),
      })),
    };
  };
  return [
    statisticTable(
      summary,
      `Beam stress (${MEGAPASCAL.symbol})`,
      beams.map(([name, beam]) => [name, beam.stress, MEGAPASCAL, seriesAt("beams", name, "stress")]),
    ),
    largestOf("Beam end force", "N", {
      Axial: atEnds("axial"),
      "Side shear": atEnds("shear_side"),
      "Up shear": atEnds("shear_up"),
    }),
    largestOf("Beam moment", "N m", { Bending: ["moment"], Torque: atEnds("torque") }),
  ];
}

/** A table for each body. Its place is that of its origin. */
export function bodyTables(summary: CaseSummary): SummaryTable[] {
  return Object.entries(summary.bodies).map(([name, body]) =>
    statisticTable(summary, `Body ${name}`, [
      ...(["x", "y", "z"] as const).map((axis): StatisticRow => [
        axis,
        body[axis],
        METRE,
        seriesAt("bodies", name, axis),
      ]),
      ...(["roll", "pitch", "yaw"] as const).map((angle): StatisticRow => [
        angle,
        body[angle],
        DEGREE,
        seriesAt("bodies", name, angle),
      ]),
    ]),
  );
}

export function springTable(summary: CaseSummary): SummaryTable {
  const springs = Object.entries(summary.springs);
  const unit = forceUnit(largest(springs.map(([, { force }]) => extreme(force))));
  return statisticTable(
    summary,
    `Spring tension (${unit.symbol})`,
    springs.map(([name, { force }]) => [name, force, unit, seriesAt("springs", name, "force")]),
  );
}

export function cropTable(summary: CaseSummary): SummaryTable {
  const crops = Object.entries(summary.crops);
  const unit = forceUnit(largest(crops.map(([, crop]) => crop.peak_load)));
  return {
    title: "Crop",
    columns: ["Strings", `Peak load (${unit.symbol})`, "Off the bed (m)"],
    rows: crops.map(([name, crop]) => ({
      name,
      part: name,
      cells: [String(crop.count), inUnit(crop.peak_load, unit), inUnit(crop.clearance, METRE)],
    })),
  };
}

/** The deepest first. */
export function draftTable(summary: CaseSummary): SummaryTable {
  const buoys = Object.entries(summary.points).flatMap(([name, { draft }]) => (draft ? [{ name, draft }] : []));
  return statisticTable(
    summary,
    "Buoy draft (m)",
    buoys
      .sort((a, b) => b.draft.max - a.draft.max)
      .map(({ name, draft }) => [name, draft, METRE, seriesAt("points", name, "draft")]),
  );
}
