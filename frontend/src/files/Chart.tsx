import { ColorSwatch, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { roundSteps } from "../units/roundNumbers";

export const INK = "var(--mantine-color-dark-1)";
export const RULE = "var(--mantine-color-dark-4)";
const MARGIN = { left: 62, right: 16, top: 8, bottom: 38 };

export interface Axis {
  title: string;
  low: number;
  high: number;
}

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  /** In pixels, of the area within the axes. */
  width: number;
  height: number;
  /** Draws in that area, given where a value of x and one of y lie. */
  children: (across: (x: number) => number, down: (y: number) => number) => ReactNode;
}

/** How much wider a chart is than the area within its axes. */
export const CHART_MARGIN = MARGIN.left + MARGIN.right;

export function Chart({ label, x, y, width, height, children }: Props) {
  const across = (value: number) => ((value - x.low) / (x.high - x.low)) * width;
  const down = (value: number) => ((y.high - value) / (y.high - y.low)) * height;
  const ticks = ({ low, high }: Axis, most: number) =>
    roundSteps(low, high, Math.max(most, 2)).filter((tick) => tick >= low && tick <= high);
  return (
    <svg
      role="img"
      aria-label={label}
      width={width + CHART_MARGIN}
      height={height + MARGIN.top + MARGIN.bottom}
      fontSize={11}
      fill={INK}
    >
      <g transform={`translate(${MARGIN.left} ${MARGIN.top})`} textAnchor="middle">
        {ticks(x, width / 60).map((tick) => (
          <g key={tick} transform={`translate(${across(tick)})`}>
            <line y2={height + 4} stroke={RULE} />
            <text y={height + 16}>{tick}</text>
          </g>
        ))}
        {ticks(y, height / 40).map((tick) => (
          <g key={tick} transform={`translate(0 ${down(tick)})`}>
            <line x1={-4} x2={width} stroke={RULE} />
            <text x={-7} y={4} textAnchor="end">
              {tick}
            </text>
          </g>
        ))}
        <text x={width / 2} y={height + 33}>
          {x.title}
        </text>
        <text transform={`translate(${10 - MARGIN.left} ${height / 2}) rotate(-90)`}>{y.title}</text>
        {children(across, down)}
      </g>
    </svg>
  );
}

export function Key({ title, items }: { title: string; items: [colour: string, words: string][] }) {
  return (
    <Group gap="2px 12px" mt={6} role="group" aria-label={`Legend: ${title}`}>
      <Text size="xs" c="dimmed">
        {title}
      </Text>
      {items.map(([colour, words]) => (
        <Group key={words} gap={4} wrap="nowrap">
          <ColorSwatch color={colour} size={11} radius={2} withShadow={false} />
          <Text size="xs">{words}</Text>
        </Group>
      ))}
    </Group>
  );
}
