import { ActionIcon, Text } from "@mantine/core";
import { IconZoomIn, IconZoomOut } from "@tabler/icons-react";
import { useQueries, useQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { RunCase } from "../api/types";
import type { Playback } from "../playback/Playback";
import { usePlaybackValue } from "../playback/usePlayback";
import { TRACE_POINTS, traceQuery } from "../runs/queries";
import { unitFor, withUnit, type Unit } from "../units/format";
import type { Range } from "./axes";
import { createChart, type Trace } from "./chart";
import { COLOURS } from "./colours";
import classes from "./Plot.module.css";
import { PlotPanel } from "./PlotPanel";
import type { SeriesName } from "./series";
import { valueAt, windowAbout } from "./window";

const ZOOM = 4;
/** s across the chart, beyond which it does not zoom in. */
const SHORTEST = 2;

interface Curve {
  runId: string;
  runCase: RunCase;
  series: SeriesName;
  label: string;
}

interface Props {
  label: string;
  title: string;
  curves: Curve[];
  /** The curves' SI unit, as the service writes it. */
  unit: string;
  playback: Playback;
  controls?: ReactNode;
  onClose: () => void;
}

function Chart(props: { playback: Playback; unit: Unit; shown: Range; traces: (Trace | undefined)[] }) {
  const {
    playback,
    unit: { symbol, size },
    shown,
    traces,
  } = props;
  const container = useRef<HTMLDivElement>(null);
  const chart = useRef<ReturnType<typeof createChart>>(null);
  useEffect(() => {
    if (!container.current) return;
    const created = (chart.current = createChart(container.current, playback, traces.length));
    return () => created.destroy();
  }, [playback, traces.length]);
  useEffect(() => chart.current?.show(traces, shown, { symbol, size }), [playback, traces, shown, symbol, size]);
  return <div ref={container} className={classes.chart} />;
}

/** The value at the clock. A thinned trace cannot give it, so the samples round the clock are fetched too. */
function Reading(props: { curve: Curve; trace: Trace | undefined; unit: Unit; colour: string; playback: Playback }) {
  const { curve, trace, unit, playback } = props;
  const thinned = trace !== undefined && trace.interval > trace.sample_interval;
  const length = thinned ? 0.9 * TRACE_POINTS * trace.sample_interval : Infinity;
  const block = usePlaybackValue(playback, ({ time }) => Math.floor(time / length)) ?? 0;
  const near: Range = thinned ? [block * length, (block + 1) * length] : [0, 0];
  const { data } = useQuery({ ...traceQuery(curve.runId, curve.runCase, curve.series, near), enabled: thinned });
  const samples = thinned ? data : trace;
  const reading = usePlaybackValue(playback, ({ time }) => {
    const value = samples ? valueAt(samples, time) : null;
    return value === null ? "…" : withUnit(value, unit);
  });
  return (
    <Text size="sm" c={props.colour} miw={110} style={{ fontVariantNumeric: "tabular-nums" }}>
      {curve.label}: {reading}
    </Text>
  );
}

const gather = (answers: { data: Trace | undefined; error: Error | null }[]) => ({
  traces: answers.map(({ data }) => data),
  error: answers.find(({ error }) => error)?.error,
});

/** Series against time, with the 3D view's clock as their cursor. A zoomed chart turns its page as the clock leaves it. */
export function TimePlot({ curves, unit: symbol, playback, controls, ...panel }: Props) {
  const { duration } = playback;
  const [shown, setShown] = useState<Range>([0, duration]);
  const length = shown[1] - shown[0];
  useEffect(
    () =>
      playback.subscribe(() => {
        const { time } = playback;
        if (time < shown[0] || time > shown[1]) setShown(windowAbout(time, length, duration));
      }),
    [playback, shown, length, duration],
  );
  const zoom = (factor: number) => setShown(windowAbout(playback.time, length * factor, duration));

  const queries = curves.map(({ runId, runCase, series }) => traceQuery(runId, runCase, series, shown));
  const { traces, error } = useQueries({ queries, combine: gather });
  const largest = traces.flatMap((trace) => trace?.values ?? []).reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  const unit = unitFor(symbol, largest);

  const readings = curves.map((curve, k) => (
    <Reading key={k} {...{ curve, unit, playback }} trace={traces[k]} colour={COLOURS[k]} />
  ));
  const zooming = duration > SHORTEST && (
    <ActionIcon.Group>
      <ActionIcon
        size={22}
        variant="default"
        aria-label="Zoom in"
        disabled={length <= SHORTEST}
        onClick={() => zoom(1 / ZOOM)}
      >
        <IconZoomIn size={14} />
      </ActionIcon>
      <ActionIcon
        size={22}
        variant="default"
        aria-label="Zoom out"
        disabled={length >= duration}
        onClick={() => zoom(ZOOM)}
      >
        <IconZoomOut size={14} />
      </ActionIcon>
    </ActionIcon.Group>
  );
  return (
    <PlotPanel
      {...panel}
      {...{ readings, error }}
      controls={
        <>
          {controls}
          {zooming}
        </>
      }
    >
      {duration > 0 && <Chart {...{ playback, unit, shown, traces }} />}
    </PlotPanel>
  );
}
