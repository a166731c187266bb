import { Button } from "@mantine/core";
import type { CaseSummary, RunCase, Scene } from "../api/types";
import type { Playback } from "../playback/Playback";
import type { Peak } from "../runs/peaks";
import { unitFor } from "../units/format";
import { FairleadPlot } from "./FairleadPlot";
import { endsOf, isTension, statisticOf, titleOf, type Channel, type SeriesName } from "./series";
import { SeriesPicker } from "./SeriesPicker";
import { SpectrumPlot } from "./SpectrumPlot";
import { Tabs } from "./Tabs";
import { TimePlot } from "./TimePlot";

export type PlotKind = "Time" | "Fairlead" | "Spectrum";

interface Props {
  runId: string;
  runCase: RunCase;
  scene: Scene | undefined;
  summary: CaseSummary | undefined;
  playback: Playback;
  channels: readonly Channel[];
  series: Channel;
  /** It stays as other series are chosen, so that they can be compared. */
  kind: PlotKind;
  onKind: (kind: PlotKind) => void;
  onSeries: (series: SeriesName) => void;
  onPeak: (peak: Peak) => void;
  onClose: () => void;
}

function PeakButtons({
  summary,
  plotted,
  unit,
  onPeak,
}: {
  summary: CaseSummary;
  plotted: SeriesName[];
  unit: string;
  onPeak: Props["onPeak"];
}) {
  const statistics = plotted.flatMap((each) => statisticOf(summary, each) ?? []);
  const go = (sense: "lowest" | "highest", value: number) =>
    onPeak({ value, unit: unitFor(unit, Math.abs(value)), at: { series: plotted, sense } });
  return (
    <Button.Group aria-label="Go to the moment">
      <Button
        size="compact-xs"
        variant="default"
        onClick={() => go("lowest", Math.min(...statistics.map(({ min }) => min)))}
      >
        Lowest
      </Button>
      <Button
        size="compact-xs"
        variant="default"
        onClick={() => go("highest", Math.max(...statistics.map(({ max }) => max)))}
      >
        Highest
      </Button>
    </Button.Group>
  );
}

/** The plots of one series. */
export function SeriesPlots({ runId, runCase, scene, summary, playback, channels, series, onClose, ...choice }: Props) {
  const analysed = summary?.status === "done" && summary.simulated_s > 0;
  const ofLine: PlotKind[] = series.group === "lines" ? ["Fairlead"] : [];
  const kinds: PlotKind[] = analysed ? ["Time", ...ofLine, "Spectrum"] : ["Time"];
  const kind = kinds.includes(choice.kind) ? choice.kind : "Time";
  const plotted = isTension(series) ? endsOf(series.name) : [series];
  const controls = (
    <>
      <Tabs kinds={kinds} shown={kind} onShow={choice.onKind} />
      <SeriesPicker all={channels} series={series} onChoose={choice.onSeries} />
      {analysed && kind === "Time" && (
        <PeakButtons {...{ summary, plotted }} unit={series.unit} onPeak={choice.onPeak} />
      )}
    </>
  );
  const panel = { runId, runCase, controls, onClose };
  if (kind === "Fairlead") return <FairleadPlot {...panel} line={series.name} />;
  if (kind === "Spectrum") return <SpectrumPlot {...panel} series={series} />;
  const isLeg = scene?.lines.some(({ name, role }) => name === series.name && role === "leg");
  const labels = isTension(series) ? [isLeg ? "End a (anchor)" : "End a", "End b"] : ["Now"];
  return (
    <TimePlot
      key={runCase.number}
      label={isTension(series) ? "Tension plot" : "Time plot"}
      title={titleOf(series)}
      curves={plotted.map((each, k) => ({ runId, runCase, series: each, label: labels[k] }))}
      unit={series.unit}
      {...{ playback, controls, onClose }}
    />
  );
}
