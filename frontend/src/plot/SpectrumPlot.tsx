import { Checkbox, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { RunCase, Spectrum } from "../api/types";
import { spectrumQuery } from "../runs/queries";
import { significant, unitFor, withUnit } from "../units/format";
import { COLOURS } from "./colours";
import { CurvePlot } from "./CurvePlot";
import classes from "./Plot.module.css";
import { PlotPanel } from "./PlotPanel";
import type { SeriesName } from "./series";

/** Below the peak, on the logarithmic scale. A subharmonic of 2 % is 3.4 decades down. */
const DECADES = 6;
const HARMONICS = 4.5;
const SHARE_SHOWN = 0.99;

interface Props {
  runId: string;
  runCase: RunCase;
  series: SeriesName;
  controls?: ReactNode;
  onClose: () => void;
}

function unitOf({ unit, density, frequency_step: step }: Spectrum) {
  return unitFor(unit, Math.sqrt(step * density.reduce((sum, value) => sum + value, 0)));
}

/** Enough for the first harmonics, and for nearly all the variance. */
function shownCount({ density, frequency_step: step, wave_frequency: waves }: Spectrum): number {
  let left = SHARE_SHOWN * density.reduce((sum, value) => sum + value, 0);
  const holding = density.findIndex((value) => (left -= value) <= 0);
  return Math.ceil(Math.max(1.2 * holding, (HARMONICS * (waves ?? 0)) / step, 8)) + 1;
}

function Curve({ spectrum, logarithmic }: { spectrum: Spectrum; logarithmic: boolean }) {
  const { frequency_step: step, wave_frequency: waves, subharmonics } = spectrum;
  const unit = unitOf(spectrum);
  const density = spectrum.density.slice(0, shownCount(spectrum)).map((value) => value / unit.size ** 2);
  const peak = Math.max(...density) || 1;
  const top = Math.ceil(Math.log10(peak));
  const label = `(${unit.symbol})²/Hz`;
  const marks = waves
    ? [
        { at: waves, label: `waves, ${significant(waves)} Hz`, colour: "#8fc7ff" },
        ...(subharmonics ?? []).map(({ order }) => ({ at: waves / order, label: `1/${order}`, colour: "#ff7aa8" })),
      ]
    : [];
  return (
    <CurvePlot
      x={{ label: "Frequency (Hz)", values: density.map((_, k) => k * step), range: [0, step * (density.length - 1)] }}
      y={
        logarithmic
          ? {
              label,
              values: density.map((value) => Math.max(Math.log10(value), top - DECADES)),
              range: [top - DECADES, top],
              tickText: (power) => `1e${power}`,
            }
          : { label, values: density, range: [0, 1.05 * peak] }
      }
      colour={COLOURS[0]}
      marks={marks}
    />
  );
}

function finding(spectrum: Spectrum): string {
  const { subharmonics } = spectrum;
  if (subharmonics === null) return "Subharmonics are named in eight or more regular waves";
  const named = subharmonics.map(
    ({ order, amplitude }) =>
      `Subharmonic at 1/${order} of the wave frequency, amplitude ${withUnit(amplitude, unitOf(spectrum))}`,
  );
  return named.join(". ") || "No subharmonic";
}

/** The spectrum of any series of a finished case. */
export function SpectrumPlot({ runId, runCase, series, controls, onClose }: Props) {
  const [logarithmic, setLogarithmic] = useState(true);
  const { data, error } = useQuery(spectrumQuery(runId, runCase.number, series));
  const choices = (
    <>
      {controls}
      <Checkbox size="xs" label="Logarithmic" checked={logarithmic} onChange={() => setLogarithmic(!logarithmic)} />
    </>
  );
  const readings = data && (
    <Text size="sm" c={data.subharmonics?.length ? "#ff7aa8" : "dimmed"}>
      {finding(data)}
    </Text>
  );
  return (
    <PlotPanel label="Spectrum plot" title="Spectrum" controls={choices} {...{ readings, error, onClose }}>
      {data ? <Curve spectrum={data} logarithmic={logarithmic} /> : <div className={classes.curve} />}
    </PlotPanel>
  );
}
