import type { RunItem, RunKind } from "../studies/shared/types";

export const KINDS: Record<RunKind, string> = {
  simulation: "Simulation",
  assessment: "Assessment",
  sensitivity: "Sensitivity study",
  limits: "Well-boat study",
  sizing: "Sizing",
};

const PHASES: Partial<Record<string, string>> = { planning: "Planning its cases", reporting: "Writing the report" };

export function lasting(seconds: number): string {
  if (seconds < 59.5) return `${Math.max(1, Math.round(seconds))}\u00a0s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes}\u00a0min` : `${Math.floor(minutes / 60)}\u00a0h ${minutes % 60}\u00a0min`;
}

/** Of a run that has not ended. */
export function activity(run: Pick<RunItem, "status" | "phase" | "progress" | "queue_place" | "seconds_left">): string {
  if (run.status === "queued")
    return `Waiting${run.queue_place === null ? "" : `, number ${run.queue_place} in the queue`}`;
  const left = run.seconds_left === null ? "" : `, about ${lasting(run.seconds_left)} left`;
  return PHASES[run.phase ?? ""] ?? `${Math.floor(100 * run.progress)}\u00a0%${left}`;
}
