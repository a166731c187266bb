import type { CaseSummary } from "../api/types";
import { DEGREE, METRE, type Unit } from "../units/format";

export type Hull = CaseSummary["hulls"][string];

export const SHIFTS = ["surge", "sway", "heave"];
export const TURNS = ["roll", "pitch", "yaw"];

export const unitOfMotion = (motion: string): Unit => (TURNS.includes(motion) ? DEGREE : METRE);

export type BodyPlot = "RAOs" | "Spectra" | "Slow drift" | "Stability" | "Collar modes";

/** Those that the case has worked out for this body. */
export function plotsOf(summary: CaseSummary, body: string): BodyPlot[] {
  const { response, offsets, stability } = summary.hulls[body];
  const has: Record<BodyPlot, unknown> = {
    RAOs: response,
    Spectra: response?.motions.surge.spectrum.length,
    "Slow drift": offsets,
    Stability: stability,
    "Collar modes": Object.hasOwn(summary.berths, body),
  };
  return (Object.keys(has) as BodyPlot[]).filter((plot) => has[plot]);
}
