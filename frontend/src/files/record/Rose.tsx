import { roundSteps } from "../../units/roundNumbers";
import { INK, Key, RULE } from "../Chart";
import type { Schemas } from "../queries";
import { colourAt } from "../ramp";
import { compass, nameOf, unitOf } from "./quantities";

const RADIUS = 100;

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** On a sheet with north up. */
function at(bearing: number, radius: number) {
  const angle = (bearing * Math.PI) / 180;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function petal(bearing: number, half: number, radius: number): string {
  const [left, right] = [at(bearing - half, radius), at(bearing + half, radius)];
  return `M0 0L${left.x} ${left.y}A${radius} ${radius} 0 0 1 ${right.x} ${right.y}z`;
}

export function Rose({ quantity, rose: { edges, sectors } }: { quantity: string; rose: Schemas["Rose"] }) {
  const commonest = sectors.reduce((a, b) => (sum(b.shares) > sum(a.shares) ? b : a));
  const rarest = sectors.reduce((a, b) => (sum(b.shares) < sum(a.shares) ? b : a));
  const rings = roundSteps(0, 100 * sum(commonest.shares), 4).slice(1);
  const scale = RADIUS / Math.max(...rings);
  const half = 180 / sectors.length;
  const bins = commonest.shares.map((_, k) => ({
    k,
    colour: colourAt(0.85 * (1 - k / Math.max(commonest.shares.length - 1, 1))),
  }));
  return (
    <>
      <svg
        viewBox="-122 -122 244 244"
        role="img"
        aria-label={`Rose: ${nameOf(quantity)}, most often from ${compass(commonest.from)}`}
        style={{ display: "block", maxWidth: 280, margin: "auto" }}
        fontSize={10}
        textAnchor="middle"
        dominantBaseline="central"
        fill={INK}
      >
        {rings.map((ring) => (
          <circle key={ring} r={ring * scale} fill="none" stroke={RULE} />
        ))}
        <path d={`M${-RADIUS} 0H${RADIUS}M0 ${-RADIUS}V${RADIUS}`} stroke={RULE} />
        {sectors.map(({ from, shares }) => (
          <g key={from}>
            <title>{`From ${compass(from)}: ${(100 * sum(shares)).toFixed(1)} %`}</title>
            {[...bins]
              .reverse()
              .map(
                ({ k, colour }) =>
                  shares[k] !== 0 && (
                    <path
                      key={k}
                      d={petal(from, 0.85 * half, 100 * sum(shares.slice(0, k + 1)) * scale)}
                      fill={colour}
                    />
                  ),
              )}
          </g>
        ))}
        {rings.map((ring) => (
          <text
            key={ring}
            {...at(rarest.from + half, ring * scale)}
            fontSize={9}
            stroke="#132733"
            strokeWidth={3}
            paintOrder="stroke"
          >
            {ring} %
          </text>
        ))}
        {["N", "E", "S", "W"].map((point, k) => (
          <text key={point} {...at(90 * k, RADIUS + 12)} fontWeight={600}>
            {point}
          </text>
        ))}
      </svg>
      <Key title={unitOf(quantity)} items={bins.map(({ k, colour }) => [colour, edges.slice(k, k + 2).join("–")])} />
    </>
  );
}
