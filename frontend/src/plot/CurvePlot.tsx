import { useElementSize } from "@mantine/hooks";
import { rangeOf, tickLabel, ticksIn, widened, type Range } from "./axes";
import classes from "./Plot.module.css";

const MARGIN = { left: 52, right: 14, top: 30, bottom: 34 };

interface Axis {
  /** With its unit. */
  label: string;
  values: readonly number[];
  range?: Range;
  tickText?: (tick: number) => string;
}

interface Props {
  x: Axis;
  y: Axis;
  colour: string;
  /** Further values of y. With these, each curve is named, and `name` is the first's. */
  others?: { name: string; values: readonly number[]; colour: string }[];
  name?: string;
  /** A metre is as long both ways. */
  trueShape?: boolean;
  /** Upright lines, at values of x. */
  marks?: { at: number; label: string; colour: string }[];
}

/** Curves over one set of x, which may double back on itself. */
export function CurvePlot({ x, y, colour, name = "", others = [], trueShape = false, marks = [] }: Props) {
  const { ref, width, height } = useElementSize();
  const across = Math.max(1, width - MARGIN.left - MARGIN.right);
  const down = Math.max(1, height - MARGIN.top - MARGIN.bottom);
  const curves = [{ name, values: y.values, colour }, ...others];
  let [xs, ys] = [x.range ?? rangeOf(x.values), y.range ?? rangeOf(curves.flatMap(({ values }) => values))];
  if (trueShape) {
    const perPixel = Math.max((xs[1] - xs[0]) / across, (ys[1] - ys[0]) / down);
    [xs, ys] = [widened(xs, perPixel * across), widened(ys, perPixel * down)];
  }
  const toX = (value: number) => (across * (value - xs[0])) / (xs[1] - xs[0]);
  const toY = (value: number) => (down * (ys[1] - value)) / (ys[1] - ys[0]);
  const points = (values: readonly number[]) =>
    x.values.map((value, k) => `${toX(value).toFixed(1)},${toY(values[k]).toFixed(1)}`).join(" ");

  return (
    <div ref={ref} className={classes.curve}>
      <svg width={width} height={height} role="img" aria-label={`${y.label} against ${x.label}`}>
        <text x={4} y={11}>
          {y.label}
          {curves.map((curve) => (
            <tspan key={curve.name} dx={10} style={{ fill: curve.colour }}>
              {curve.name}
            </tspan>
          ))}
        </text>
        <g transform={`translate(${MARGIN.left} ${MARGIN.top})`}>
          {ticksIn(xs, Math.max(2, across / 55)).map((tick) => (
            <g key={tick} transform={`translate(${toX(tick)})`}>
              <line y2={down} />
              <text y={down + 13} textAnchor="middle">
                {(x.tickText ?? tickLabel)(tick)}
              </text>
            </g>
          ))}
          {ticksIn(ys, Math.max(2, down / 22)).map((tick) => (
            <g key={tick} transform={`translate(0 ${toY(tick)})`}>
              <line x2={across} />
              <text x={-6} y={4} textAnchor="end">
                {(y.tickText ?? tickLabel)(tick)}
              </text>
            </g>
          ))}
          <text x={across / 2} y={down + 28} textAnchor="middle">
            {x.label}
          </text>
          {marks.map((mark) => (
            <g key={mark.label} transform={`translate(${toX(mark.at)})`}>
              <line y1={-4} y2={down} strokeDasharray="3 3" style={{ stroke: mark.colour }} />
              <text y={-7} textAnchor="middle" style={{ fill: mark.colour }}>
                {mark.label}
              </text>
            </g>
          ))}
          {curves.map((curve) => (
            <polyline key={curve.name} points={points(curve.values)} stroke={curve.colour} />
          ))}
        </g>
      </svg>
    </div>
  );
}
