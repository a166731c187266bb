import type { CaseSummary } from "../api/types";
import type { SeriesName } from "../plot/series";
import { extreme, largest, seriesAt, type SummaryTable } from "../summary/tables";
import { inUnit, unitFor } from "../units/format";

interface Figure {
  value: number;
  series?: SeriesName;
}

/** A title, the SI unit of its figures, and those figures by name. */
type Measure = [title: string, unit: string, read: (summary: CaseSummary) => Map<string, Figure>];

function each<Part>(
  parts: Record<string, Part>,
  read: (part: Part, name: string) => Figure | null,
): Map<string, Figure> {
  return new Map(
    Object.entries(parts).flatMap(([name, part]) => {
      const figure = read(part, name);
      return figure ? [[name, figure] as const] : [];
    }),
  );
}

const MEASURES: Measure[] = [
  [
    "Peak tension",
    "N",
    ({ lines }) =>
      each(lines, (line, name) => ({ value: line.peak_tension, series: seriesAt("lines", name, "tension_b") })),
  ],
  [
    "Peak beam stress",
    "Pa",
    ({ beams }) =>
      each(beams, ({ stress }, name) => ({ value: stress.max, series: seriesAt("beams", name, "stress") })),
  ],
  [
    "Peak collar stress",
    "Pa",
    ({ cages }) =>
      each(cages, (cage, name) => ({
        value: cage.collar_stress.max,
        series: seriesAt("cages", name, "collar_stress"),
      })),
  ],
  [
    "Least volume",
    "m3",
    ({ cages }) =>
      each(cages, ({ volume }, name) =>
        volume.max > 0 ? { value: volume.min, series: seriesAt("cages", name, "volume") } : null,
      ),
  ],
  [
    "Peak uplift",
    "N",
    ({ points }) =>
      each(points, ({ uplift }, name) =>
        uplift ? { value: uplift.max, series: seriesAt("points", name, "uplift") } : null,
      ),
  ],
  ...["roll", "pitch"].map((angle): Measure => [
    `Largest ${angle}`,
    "rad",
    ({ bodies }) =>
      each(bodies, (body, name) => ({ value: extreme(body[angle]), series: seriesAt("bodies", name, angle) })),
  ]),
  ["Excursion", "m", ({ excursions }) => each(excursions, ({ distance }) => ({ value: distance }))],
  [
    "Mean force on the site",
    "N",
    ({ total }) =>
      each(total ? { "In plan": total } : {}, ({ force_x: x, force_y: y }) => ({ value: Math.hypot(x.mean, y.mean) })),
  ],
];

/** From a to b, as a share of a. A figure that rounds to nothing has no share. */
export function change(a: number | undefined, b: number | undefined, least: number): string {
  if (a === undefined || b === undefined) return a === undefined ? "only B" : "only A";
  if (Math.abs(a) < least) return Math.abs(b) < least ? "0 %" : "–";
  const percent = Number(((100 * (b - a)) / Math.abs(a)).toFixed(1));
  return `${percent > 0 ? "+" : percent < 0 ? "−" : ""}${Math.abs(percent)} %`;
}

/** A table for each measure. The parts that differ most come first, and those that only one case has come last. */
export function differences(a: CaseSummary, b: CaseSummary): SummaryTable[] {
  return MEASURES.map(([title, symbol, read]) => {
    const [inA, inB] = [read(a), read(b)];
    const unit = unitFor(symbol, largest([...inA.values(), ...inB.values()].map(({ value }) => value)));
    const pairs = [...new Set([...inA.keys(), ...inB.keys()])].map((name) => {
      const [before, after] = [inA.get(name), inB.get(name)];
      return { name, before, after, size: before && after ? Math.abs(after.value - before.value) : -1 };
    });
    const rows = pairs
      .filter(({ before, after }) => [before, after].some((figure) => figure && inUnit(figure.value, unit) !== "0"))
      .sort((one, other) => other.size - one.size)
      .map(({ name, before, after }) => ({
        name,
        series: before && after?.series,
        cells: [
          ...[before, after].map((figure) => (figure ? inUnit(figure.value, unit) : "–")),
          change(before?.value, after?.value, 0.0005 * unit.size),
        ],
      }));
    return { title: `${title} (${unit.symbol})`, columns: ["A", "B", "Change"], rows };
  });
}
