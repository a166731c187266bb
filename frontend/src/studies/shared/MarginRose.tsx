import { compass, sectorWidth, towards, wedge } from "./compass";
import type { DirectionMargin } from "./types";
import { colourOf, OVER, UNKNOWN } from "./utilisation";
import { directionMargin } from "./words";

const RING = 36;
const LONGEST = 1.25; // of the ring's radius

interface Props {
  directions: DirectionMargin[];
  size: number;
  /** Whether the result may no longer be true. What holds is then grey. */
  doubtful?: boolean;
}

/** Each wedge points to where its weather comes from, and reaches the ring when a part is fully used. */
export function MarginRose({ directions, size, doubtful = false }: Props) {
  const width = 0.88 * sectorWidth(directions.map((each) => each.bearing));
  const words = directions.map((each) => `from the ${compass(each.bearing)}, ${directionMargin(each)}`);
  return (
    <svg viewBox="-58 -58 116 116" width={size} height={size} role="img" aria-label={`Margin: ${words.join("; ")}`}>
      <circle r={RING / 2} fill="none" stroke="var(--rule)" strokeWidth={0.7} />
      {directions.map(({ bearing, utilisation, complete, adrift }, k) => {
        const used = adrift ? LONGEST : (utilisation ?? 0);
        const known = complete && utilisation !== null;
        const reach = Math.min(Math.max(used, known ? 0.04 : 1), LONGEST);
        const fill = used > 1 ? OVER : known && !doubtful ? colourOf(used) : UNKNOWN;
        return (
          <g key={bearing}>
            <title>{words[k]}</title>
            <path d={wedge(bearing, width, RING)} fill="var(--rule)" opacity={0.55} />
            <path
              d={wedge(bearing, width, RING * reach)}
              {...(known || used > 1 ? { fill } : { fill: "none", stroke: fill, strokeDasharray: "2 2" })}
            />
          </g>
        );
      })}
      <circle r={RING} fill="none" stroke="var(--ink)" strokeWidth={1.2} vectorEffect="non-scaling-stroke" />
      {["N", "E", "S", "W"].map((letter, k) => {
        const [x, y] = towards(90 * k, 52);
        return (
          <text key={letter} x={x} y={y} dy="0.35em" textAnchor="middle" fontSize={1250 / size} fill="var(--faint)">
            {letter}
          </text>
        );
      })}
    </svg>
  );
}
