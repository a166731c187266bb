import { Text } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import { useState } from "react";
import { roundAtMost } from "../../units/roundNumbers";
import { UtilisationLegend } from "../shared/Legend";
import { Section } from "../shared/Sheet";
import type { Schemas } from "../shared/types";
import { colourOf, percent } from "../shared/utilisation";

type Part = Schemas["PlanPart"];

const ABOUT =
  "From above, as built, with north up. Each part has the colour of its highest utilisation. A triangle is an anchor, " +
  "a square a plate and a circle a buoy. Press a part to find its checks.";
const BORDER = 30; // px
const TALLEST = 520;
const MOST_LABELS = 60;
const MARKS: Partial<Record<string, string>> = {
  anchor: "m0 -6l6 10h-12z",
  plate: "m-3 -3h6v6h-6z",
  buoy: "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0",
};
const DOT = "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0";

function extent(values: number[]) {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return { middle: (low + high) / 2, span: Math.max(high - low, 1) };
}

/** Lines lie under points and a buoy under its plate. What is most utilised is on top of its like. */
function layer({ shape, kind, utilisation }: Part): number {
  return (shape !== "point" ? 0 : kind === "buoy" ? 10 : 20) + Math.min(utilisation ?? -1, 5);
}

function described({ name, utilisation }: Part): string {
  return `${name}: ${utilisation === null ? "unchecked" : percent(utilisation)}`;
}

function Drawing({ parts, width, onPoint, onPick }: Props & { width: number; onPoint: (part?: Part) => void }) {
  const [east, north] = [extent(parts.flatMap((part) => part.east)), extent(parts.flatMap((part) => part.north))];
  const scale = Math.min((width - 2 * BORDER) / east.span, (TALLEST - 2 * BORDER) / north.span);
  const height = Math.max(north.span * scale + 2 * BORDER, 120) + 14;
  const x = (metres: number) => width / 2 + (metres - east.middle) * scale;
  const y = (metres: number) => (height - 14) / 2 - (metres - north.middle) * scale;
  const pathOf = (part: Part) => {
    const places = part.east.map((metres, k) => `${x(metres).toFixed(1)} ${y(part.north[k]).toFixed(1)}`);
    const end = part.shape === "point" ? (MARKS[part.kind] ?? DOT) : part.shape === "outline" ? "z" : "";
    return `M${places.join("L")}${end}`;
  };
  const named = parts.filter((part) => part.kind === "cage" || part.kind === "anchor");
  const bar = roundAtMost(width / 5 / scale);
  return (
    <svg viewBox={`0 0 ${width} ${height}`} width="100%" role="img" aria-label="Plan, coloured by utilisation">
      {parts
        .toSorted((a, b) => layer(a) - layer(b))
        .map((part, k) => (
          <g
            key={k}
            style={{ cursor: "pointer" }}
            onPointerEnter={() => onPoint(part)}
            onPointerLeave={() => onPoint()}
            onClick={() => onPick(part.name)}
          >
            <path d={pathOf(part)} fill="none" stroke="transparent" strokeWidth={10} />
            {part.shape === "point" ? (
              <path d={pathOf(part)} fill={colourOf(part.utilisation)} stroke="var(--card)" />
            ) : (
              <path
                d={pathOf(part)}
                fill="none"
                stroke={colourOf(part.utilisation)}
                strokeWidth={(part.utilisation ?? 0) > 1 ? 4 : 2}
                strokeLinejoin="round"
                strokeLinecap="round"
              />
            )}
          </g>
        ))}
      <g fill="var(--faint)" fontSize={11} pointerEvents="none">
        {named.length <= MOST_LABELS &&
          named.map((part) => {
            const [across, up] = [extent(part.east).middle, extent(part.north).middle];
            const offset = part.kind === "cage" ? 4 : up >= north.middle ? -10 : 17;
            return (
              <text key={`${part.kind} ${part.name}`} x={x(across)} y={y(up) + offset} textAnchor="middle">
                {part.name.split(".").at(-1)?.slice(0, 12)}
              </text>
            );
          })}
        <path d={`M1 ${height - 9}v5h${bar * scale}v-5`} fill="none" stroke="var(--faint)" />
        <text x={bar * scale + 7} y={height - 3}>
          {Number(bar.toPrecision(1))} m
        </text>
      </g>
    </svg>
  );
}

interface Props {
  parts: Part[];
  onPick: (name: string) => void;
}

export function Plan({ parts, onPick }: Props) {
  const { ref, width } = useElementSize();
  const [pointed, setPointed] = useState<Part>();
  return (
    <Section title="Plan" about={ABOUT}>
      <div ref={ref} style={{ position: "relative", breakInside: "avoid" }}>
        {pointed && (
          <Text size="sm" pos="absolute" px={6} bg="var(--card)" style={{ pointerEvents: "none" }}>
            {described(pointed)}
          </Text>
        )}
        {parts.length > 0 && (
          <Drawing parts={parts} width={Math.max(width, 280)} onPoint={setPointed} onPick={onPick} />
        )}
        <UtilisationLegend grey="unchecked" />
      </div>
    </Section>
  );
}
