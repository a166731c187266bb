/** Of the curves on one plot, in turn. */
export const COLOURS = ["#5ce1c0", "#ffb347", "#8fb8ff"] as const;
