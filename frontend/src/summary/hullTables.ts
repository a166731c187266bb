import type { CaseSummary } from "../api/types";
import { unitOfMotion, type Hull } from "../hulls/motions";
import { DEGREE, forceUnit, inUnit, METRE, significant, withUnit } from "../units/format";
import { largest, type SummaryTable } from "./tables";

function flotationTable(name: string, { flotation, stability }: Hull): SummaryTable {
  const flooded = stability && stability.flooded.length > 0 ? [stability.flotation] : [];
  const states = [flotation, ...flooded];
  const force = forceUnit(flotation.reserve_buoyancy);
  const row = (label: string, cell: (state: Hull["flotation"]) => string) => ({ name: label, cells: states.map(cell) });
  return {
    title: `${name}, floating freely`,
    columns: ["Intact", ...flooded.map(() => "Flooded")],
    rows: [
      row("Draft", (state) => withUnit(state.draft, METRE)),
      row("Heel", (state) => withUnit(state.heel, DEGREE)),
      row("Trim", (state) => withUnit(state.trim, DEGREE)),
      row("GM across", (state) => withUnit(state.metacentric_heights[0], METRE)),
      row("GM along", (state) => withUnit(state.metacentric_heights[1], METRE)),
      row("Reserve buoyancy", (state) => withUnit(state.reserve_buoyancy, force)),
    ],
  };
}

function stabilityTable(name: string, { stability }: Hull): SummaryTable {
  const rows: [string, string][] = [];
  if (stability) {
    const { heels, righting_arms: arms, steady_heel: heel, area_ratio: ratio } = stability;
    const most = largest(arms);
    rows.push(["Largest righting arm", withUnit(most, METRE)]);
    if (most > 0) rows.push(["At a heel of", withUnit(heels[arms.indexOf(most)], DEGREE)]);
    if (stability.heeling_arms.length > 0) {
      rows.push(["Heel in the wind", typeof heel === "number" ? withUnit(heel, DEGREE) : "overturns"]);
      if (typeof ratio === "number") rows.push(["Righting over heeling area", significant(ratio)]);
    }
  }
  return {
    title: `${name}, stability`,
    columns: [stability?.flooded.length ? "Flooded" : "Intact"],
    rows: rows.map(([label, cell]) => ({ name: label, cells: [cell] })),
  };
}

function responseTable(name: string, { response }: Hull): SummaryTable {
  return {
    title: `${name}, frequency domain`,
    columns: ["Natural period", "Standard deviation"],
    rows: Object.entries(response?.motions ?? {}).map(([motion, { natural_period: period, std }]) => ({
      name: motion,
      cells: [period ? `${significant(period)} s` : "–", withUnit(std, unitOfMotion(motion))],
    })),
  };
}

function offsetTable(name: string, { offsets }: Hull): SummaryTable {
  return {
    title: `${name}, along each line (m)`,
    columns: ["Slow, std", "Waves, std", "Beyond the mean"],
    rows: Object.entries(offsets?.lines ?? {}).map(([part, line]) => ({
      name: part,
      part,
      cells: [line.slow_std, line.wave_std, line.reach].map((value) => inUnit(value, METRE)),
    })),
  };
}

function slowMotionTable(name: string, { offsets }: Hull): SummaryTable {
  return {
    title: `${name}, standard deviations`,
    columns: ["Slow drift", "With the waves"],
    rows: Object.entries(offsets?.motions ?? {}).map(([motion, { std, wave_std: waves }]) => ({
      name: motion,
      cells: [std, waves].map((value) => withUnit(value, unitOfMotion(motion))),
    })),
  };
}

/** How each body floats. The other tables have rows only where the case asks for them. */
export function hullTables(summary: CaseSummary): SummaryTable[] {
  return Object.entries(summary.hulls).flatMap(([name, hull]) =>
    [offsetTable, slowMotionTable, flotationTable, stabilityTable, responseTable].map((table) => table(name, hull)),
  );
}
