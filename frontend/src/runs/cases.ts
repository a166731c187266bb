import type { Run, RunCase } from "../api/types";

/** The case to show until the user picks one: one that moves, and that has something to show already if any has. */
export function openingCase(cases: readonly RunCase[]): RunCase {
  const sound = cases.filter((runCase) => runCase.status !== "failed" && runCase.status !== "cancelled");
  const moving = sound.filter((runCase) => runCase.total_s > 0);
  return (
    moving.find((runCase) => runCase.frames_ready > 0) ??
    moving.at(0) ??
    cases.find((runCase) => runCase.frames_ready > 1) ??
    sound.at(0) ??
    cases[0]
  );
}

/** What is happening to a case, in a few words. */
export function progressText({ status, stage, simulated_s: simulated, total_s: total }: RunCase): string {
  if (status === "queued") return "Waiting for a worker";
  if (status === "running" && stage === "compiling") return "Compiling the solver";
  if (status === "running" && stage === "hydrodynamics") return "Solving a hull's wave loads";
  if (status === "running" && (stage === "statics" || stage === null)) return "Finding the equilibrium";
  if (total === 0) return "Static";
  return status === "done" ? `${Math.round(total)} s` : `${Math.floor(simulated)} of ${Math.round(total)} s`;
}

/** Percent, of a case under way. */
export function progressOf({ simulated_s: simulated, total_s: total, stage_share: share }: RunCase): number {
  return 100 * (share ?? simulated / Math.max(total, 1));
}

/** A study runs cases of one name in each of its groups. */
export function caseTitle(run: Run, { group, name }: RunCase): string {
  return group && run.kind !== "assessment" ? `${group}: ${name}` : name;
}
