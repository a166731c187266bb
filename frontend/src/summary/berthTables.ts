import type { CaseSummary, Statistic } from "../api/types";
import { inUnit, MEGAPASCAL, METRE, type Unit } from "../units/format";
import { inFrame, lineTable, peakCell, type Row, type SummaryTable } from "./tables";

type Berth = CaseSummary["berths"][string];

function loadTable(summary: CaseSummary, boat: string, berth: Berth): SummaryTable {
  const moves = summary.simulated_s > 0;
  const row = (name: string, of: Statistic, worst: "min" | "max", unit: Unit, time?: number | null): Row => ({
    name: `${name} (${unit.symbol})`,
    cells: [inUnit(of.mean, unit), ...(moves ? [peakCell(summary, of[worst], unit, inFrame(time))] : [])],
  });
  const { mode_stress: stress, propeller_clearance: clearance } = berth;
  return {
    title: `${boat} at ${berth.cage}`,
    columns: moves ? ["Mean", "Worst"] : ["Static"],
    rows: [
      clearance && row("Net to propeller", clearance, "min", METRE, berth.propeller_clearance_time),
      row("Stress from the modes", stress, "max", MEGAPASCAL, berth.mode_stress_time),
    ].flatMap((each) => (each ? [each] : [])),
  };
}

function modeTable(summary: CaseSummary, { cage, collar_modes: modes }: Berth): SummaryTable {
  return {
    title: `Collar of ${cage}${summary.simulated_s > 0 ? ", mean" : ""} (m)`,
    columns: ["Cosine", "Sine"],
    rows: modes.map(({ order, cos, sin }) => ({
      name: order === 1 ? "Order 1, the whole ring" : `Order ${order}`,
      cells: [cos, sin].map(({ mean }) => inUnit(mean, METRE)),
    })),
  };
}

/** What each boat does to the cage that it lies at. */
export function berthTables(summary: CaseSummary): SummaryTable[] {
  return Object.entries(summary.berths).flatMap(([boat, berth]) => [
    loadTable(summary, boat, berth),
    lineTable(summary, `Ropes of ${boat}`, `${boat}.`),
    modeTable(summary, berth),
  ]);
}
