import type { components } from "./schema";
import type { InputProblem } from "./types";

/** A refusal by the service, or with status 0 no answer at all. */
export class ApiError extends Error {
  readonly problems: InputProblem[];

  constructor(
    readonly status: number,
    body?: unknown,
  ) {
    // A proxy in the way may answer with anything.
    const document: Partial<components["schemas"]["ProblemDocument"]> = typeof body === "object" ? { ...body } : {};
    const fallback = status
      ? `The service answered with status ${status}.`
      : "The service does not answer. Is it running?";
    super(document.detail ?? fallback);
    this.problems = document.problems ?? [];
  }
}

export function hasStatus(error: unknown, status: number): error is ApiError {
  return error instanceof ApiError && error.status === status;
}

/** Whether asking again might help. */
export function isPassing(error: unknown): boolean {
  return !(error instanceof ApiError) || error.status === 0 || error.status >= 500;
}

/** What the service found wrong with one field of a request. */
export function problemAt(error: unknown, key: string): string | undefined {
  return error instanceof ApiError ? error.problems.find((problem) => problem.key === key)?.message : undefined;
}
