/** Green is kept for the verdict, so that a lightly loaded part of a failing farm never looks like a pass. */
export const BANDS = [
  { upTo: 0.5, colour: "var(--band-light)", label: "up to 50 %" },
  { upTo: 0.75, colour: "var(--band-middle)", label: "50–75 %" },
  { upTo: 1, colour: "var(--band-heavy)", label: "75–100 %" },
  { upTo: Infinity, colour: "var(--band-over)", label: "over 100 %" },
];

export const UNKNOWN = "var(--band-unknown)";
export const OVER = "var(--band-over)";

export function colourOf(utilisation: number | null | undefined): string {
  if (utilisation === null || utilisation === undefined) return UNKNOWN;
  return BANDS.find((band) => utilisation <= band.upTo)?.colour ?? OVER;
}

/** One that fails is never rounded down to 100. */
function points(utilisation: number): number {
  return Math.max(Math.round(100 * utilisation), utilisation > 1 ? 101 : 0);
}

export function percent(utilisation: number): string {
  return `${points(utilisation)}\u00a0%`;
}

export function margin(utilisation: number): string {
  const spare = 100 - points(utilisation);
  return spare < 0 ? `${-spare}\u00a0% over` : `${spare}\u00a0% to spare`;
}
