import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import type { components } from "../api/schema";
import type { Playback } from "../playback/Playback";
import { RATIO, type Unit } from "../units/format";
import { tickLabel, type Range } from "./axes";
import { COLOURS } from "./colours";
import classes from "./Plot.module.css";

export type Trace = components["schemas"]["Trace"];

const AXIS: uPlot.Axis = {
  stroke: "#93a9b6",
  font: "11px 'Inter Variable', sans-serif",
  grid: { stroke: "#1c3341", width: 1 },
  ticks: { show: false },
};

const labels = (ticks: number[], symbol: string) => ticks.map((tick) => `${tickLabel(tick)} ${symbol}`);

/** A static case has one value, which holds at all times. */
function tableOf(trace: Trace | undefined, shown: Range, unit: Unit): uPlot.AlignedData {
  if (!trace) return [[], []];
  const values = trace.values.map((value) => value / unit.size);
  if (trace.interval === 0) return [[...shown], [values[0], values[0]]];
  return [values.map((_, k) => trace.start + k * trace.interval), values];
}

/** A chart of so many curves against time. Its cursor follows the clock, and pressing on it sets the clock. */
export function createChart(container: HTMLElement, playback: Playback, curves: number) {
  let [shown, unit]: [Range, Unit] = [[0, playback.duration], RATIO];
  const size = () => ({ width: container.clientWidth, height: container.clientHeight });
  const strokes = COLOURS.slice(0, curves);
  const options: uPlot.Options = {
    ...size(),
    padding: [8, 20, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: () => [...shown] },
      // With no range uPlot drops the axis, so the chart would jump sideways under the pointer while a trace loads.
      y: { range: (_, low: number | null, high) => (low === null ? [0, 1] : uPlot.rangeNum(low, high, 0.1, true)) },
    },
    axes: [
      { ...AXIS, size: 26, space: 60, values: (_, ticks) => labels(ticks, "s") },
      { ...AXIS, size: 70, space: 24, values: ({ data }, ticks) => labels(data[0].length ? ticks : [], unit.symbol) },
    ],
    series: [{}, ...strokes.map((stroke) => ({ stroke, width: 1.25, spanGaps: true, points: { show: false } }))],
  };
  const chart = new uPlot(options, [[], ...strokes.map(() => [])], container);

  const overlay = (className: string) =>
    chart.over.appendChild(Object.assign(document.createElement("div"), { className }));
  const across = (time: number) => `${100 * Math.min(Math.max((time - shown[0]) / (shown[1] - shown[0]), 0), 1)}%`;
  const settling = overlay(classes.settling);
  settling.textContent = "settling";
  const cursor = overlay(classes.cursor);
  cursor.dataset.testid = "plot-cursor";
  const moveCursor = () => (cursor.style.left = across(playback.time));
  const unsubscribe = playback.subscribe(moveCursor);

  const scrub = (event: PointerEvent) => {
    if (event.buttons === 1) playback.seek(shown[0] + ((shown[1] - shown[0]) * event.offsetX) / chart.over.clientWidth);
  };
  chart.over.addEventListener("pointerdown", scrub);
  chart.over.addEventListener("pointermove", scrub);
  const resizing = new ResizeObserver(() => chart.setSize(size()));
  resizing.observe(container);

  return {
    show(traces: (Trace | undefined)[], range: Range, inUnit: Unit): void {
      [shown, unit] = [range, inUnit];
      chart.setData(uPlot.join(traces.map((trace) => tableOf(trace, shown, unit))));
      settling.style.width = across(playback.timeline.settle);
      moveCursor();
    },
    destroy() {
      unsubscribe();
      resizing.disconnect();
      chart.destroy();
    },
  };
}
