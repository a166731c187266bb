import { useElementSize } from "@mantine/hooks";
import { Chart, CHART_MARGIN, Key } from "../Chart";
import type { Schemas } from "../queries";
import { colourAt } from "../ramp";
import { Section } from "../Section";
import { nameOf, yearsOf } from "./quantities";

export function Contours({ period, contours }: { period: string; contours: Schemas["Contour"][] }) {
  const { ref, width } = useElementSize();
  const top = (values: number[]) => 1.08 * Math.max(...values);
  const x = { title: `${nameOf(period)}, s`, low: 0, high: top(contours.flatMap(({ periods }) => periods)) };
  const y = { title: "Hs, m", low: 0, high: top(contours.flatMap(({ hs }) => hs)) };
  const colour = (k: number) => colourAt((0.55 * (contours.length - 1 - k)) / Math.max(contours.length - 1, 1));
  return (
    <Section title="Contours" about="The sea states that are equally rare, for all directions.">
      <div ref={ref}>
        <Chart
          label="Contours of wave height and period"
          x={x}
          y={y}
          width={Math.max(Math.min(width, 720) - CHART_MARGIN, 100)}
          height={260}
        >
          {(across, down) =>
            contours.map(({ years, hs, periods }, k) => (
              <polygon
                key={years}
                points={periods.map((each, i) => `${across(each)},${down(hs[i] ?? 0)}`).join(" ")}
                fill="none"
                stroke={colour(k)}
                strokeWidth={2}
              />
            ))
          }
        </Chart>
      </div>
      <Key title="Return period" items={contours.map((contour, k) => [colour(k), yearsOf(contour)])} />
    </Section>
  );
}
