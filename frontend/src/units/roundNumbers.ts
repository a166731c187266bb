/** Round numbers are 1, 2 or 5 times a power of ten. */

const decadeOf = (value: number) => 10 ** Math.floor(Math.log10(value));
const exact = (value: number) => Number(value.toPrecision(1));

export function roundAtLeast(least: number): number {
  const decade = decadeOf(least);
  return exact(decade * ([1, 2, 5].find((digit) => digit * decade >= least) ?? 10));
}

export function roundAtMost(most: number): number {
  const decade = decadeOf(most);
  return exact(decade * ([5, 2].find((digit) => digit * decade <= most) ?? 1));
}

/** Values a round step apart that cover `low` to `high` in at most about `most` steps. */
export function roundSteps(low: number, high: number, most: number): number[] {
  const step = roundAtLeast((high - low || 1) / most);
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(Math.ceil(high / step - 1e-9) - first, 1);
  return Array.from({ length: count + 1 }, (_, k) => Number(((first + k) * step).toPrecision(12)));
}
