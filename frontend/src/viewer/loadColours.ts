/** From no load to the top of the scale. Ever hotter, so that the most loaded parts stand out most from the sea. */
export const TENSION_COLOURS = ["#b4e6f2", "#ffe96b", "#ffa21f", "#ff5230", "#ff1f8f"];

/** Of a part that has no capacity, when the colour is utilisation. */
export const UNCHECKED_COLOUR = "#8a8a8a";

/** The least round number that is not below `peak`, and whose quarters are round too. */
export function scaleTop(peak: number): number {
  if (!(peak > 0)) return 1;
  const decade = 10 ** Math.floor(Math.log10(peak));
  return decade * ([1, 1.2, 1.6, 2, 2.4, 2.8, 3.2, 3.6, 4, 4.8, 6, 8].find((step) => step * decade >= peak) ?? 10);
}
