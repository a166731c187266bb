import type { Run, RunCase } from "../api/types";
import { openingCase } from "../runs/cases";

export const LETTERS = ["A", "B"] as const;

/** A side is addressed as a run's id, or as `id.number` for one of its cases. */
export function parseSide(address: string): { runId: string; number: number | null } {
  const [, runId = address, number] = /^(.*)\.(\d+)$/.exec(address) ?? [];
  return { runId, number: number ? Number(number) : null };
}

/** That which the address names; else one that is like the other side's; else the most telling. */
export function caseOf(run: Run, number: number | null, other?: { run: Run; runCase: RunCase }): RunCase | undefined {
  if (number !== null) return run.cases.find((each) => each.number === number);
  const rest = run.cases.filter((each) => run.id !== other?.run.id || each.number !== other.runCase.number);
  const alike = rest.find(({ name }) => name === other?.runCase.name);
  return alike ?? (rest.length > 0 ? openingCase(rest) : run.cases.at(0));
}
