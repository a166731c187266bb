import { Text } from "@mantine/core";
import { useState } from "react";
import type { CaseSummary } from "../api/types";
import { COLOURS } from "../plot/colours";
import { CurvePlot } from "../plot/CurvePlot";
import { PlotPanel } from "../plot/PlotPanel";
import { Tabs } from "../plot/Tabs";
import { DEGREE, significant } from "../units/format";
import { MotionCurves } from "./MotionCurves";
import { plotsOf, type BodyPlot, type Hull } from "./motions";

type Stability = NonNullable<Hull["stability"]>;

const degrees = (angle: number) => angle / DEGREE.size;

function ArmCurves({ stability }: { stability: Stability }) {
  const { heels, righting_arms: righting, heeling_arms: heeling } = stability;
  const crossings = { steady: stability.steady_heel, limit: stability.limiting_heel };
  return (
    <CurvePlot
      x={{ label: "Heel (°)", values: heels.map(degrees), range: [0, degrees(heels[heels.length - 1])] }}
      y={{ label: "Arm (m)", values: righting }}
      name="righting"
      colour={COLOURS[0]}
      others={heeling.length > 0 ? [{ name: "wind heel", values: heeling, colour: COLOURS[1] }] : []}
      marks={Object.entries(crossings).flatMap(([name, heel]) =>
        typeof heel === "number"
          ? { at: degrees(heel), label: `${name} ${degrees(heel).toFixed(1)}°`, colour: COLOURS[2] }
          : [],
      )}
    />
  );
}

/** The collar's mean shape, summed from the modes that bend it. Order 1 only moves it. */
function CollarCurves({ modes }: { modes: CaseSummary["berths"][string]["collar_modes"] }) {
  const angles = Array.from({ length: 181 }, (_, k) => 2 * k);
  const sum = (which: typeof modes) =>
    angles.map((angle) =>
      which.reduce((total, { order, cos, sin }) => {
        const phase = order * angle * DEGREE.size;
        return total + cos.mean * Math.cos(phase) + sin.mean * Math.sin(phase);
      }, 0),
    );
  const bending = modes.filter(({ order }) => order > 1);
  return (
    <CurvePlot
      x={{ label: "Angle round the collar, from the grid's x axis (°)", values: angles, range: [0, 360] }}
      y={{ label: "Outward (m)", values: sum(bending) }}
      name={`orders 2 to ${modes.length}`}
      colour={COLOURS[0]}
      others={bending
        .slice(0, 2)
        .map((mode, k) => ({ name: `order ${mode.order}`, values: sum([mode]), colour: COLOURS[k + 1] }))}
    />
  );
}

function stabilityNote({ flooded, heeling_arms: heeling, area_ratio: ratio }: Stability): string {
  const state = flooded.length > 0 ? `With ${flooded.join(", ")} flooded` : "Intact";
  const wind =
    typeof ratio === "number"
      ? `Ratio of areas ${significant(ratio)}`
      : heeling.length > 0
        ? "The wind overturns it"
        : "No wind";
  return `${state}. ${wind}. Downflooding is not checked.`;
}

function plotOf(kind: BodyPlot, summary: CaseSummary, body: string) {
  const { response, offsets, stability } = summary.hulls[body];
  if (kind === "Stability" && stability)
    return { note: stabilityNote(stability), plot: <ArmCurves stability={stability} /> };
  if (kind === "Slow drift" && offsets) {
    const plot = (
      <MotionCurves
        of="spectra"
        frequencies={offsets.frequencies}
        valuesOf={(each) => offsets.motions[each].spectrum}
      />
    );
    return { note: "From wave drift and gusts, with drag linearised.", plot };
  }
  if (kind !== "Collar modes" && response) {
    const [of, key] = kind === "RAOs" ? (["RAOs", "amplitudes"] as const) : (["spectra", "spectrum"] as const);
    const plot = (
      <MotionCurves of={of} frequencies={response.frequencies} valuesOf={(each) => response.motions[each][key]} />
    );
    return { note: `Waves travel at ${Math.round(degrees(response.heading))}° from the bow, towards port.`, plot };
  }
  const { cage, collar_modes: modes } = summary.berths[body];
  return { note: `The mean bending of the collar of ${cage}, in plan.`, plot: <CollarCurves modes={modes} /> };
}

/** What a case has worked out for a body, which must have some plot. */
export function BodyPlots({ summary, body, onClose }: { summary: CaseSummary; body: string; onClose: () => void }) {
  const kinds = plotsOf(summary, body);
  const [chosen, setChosen] = useState(kinds[0]);
  const kind = kinds.includes(chosen) ? chosen : kinds[0];
  const { note, plot } = plotOf(kind, summary, body);
  return (
    <PlotPanel
      label="Body plot"
      title={`${kind} of ${body}`}
      controls={<Tabs kinds={kinds} shown={kind} onShow={setChosen} />}
      readings={
        <Text size="sm" c="dimmed">
          {note}
        </Text>
      }
      onClose={onClose}
    >
      {plot}
    </PlotPanel>
  );
}
