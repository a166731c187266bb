import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Fairlead, RunCase } from "../api/types";
import { fairleadQuery } from "../runs/queries";
import { counted, energyUnit, forceUnit, withUnit } from "../units/format";
import { COLOURS } from "./colours";
import { CurvePlot } from "./CurvePlot";
import classes from "./Plot.module.css";
import { PlotPanel } from "./PlotPanel";

interface Props {
  runId: string;
  runCase: RunCase;
  line: string;
  controls: ReactNode;
  onClose: () => void;
}

/** The path from above, and from the side that shows most of it. Both are about its mean place in plan. */
function Curves({ fairlead: { path, displacement, tension, end } }: { fairlead: Fairlead }) {
  const [east, north] = [0, 1].map((axis) => {
    const mean = path.reduce((sum, place) => sum + place[axis], 0) / path.length;
    return path.map((place) => place[axis] - mean);
  });
  const spread = (values: number[]) => Math.hypot(...values);
  const [eastward, northward] = [
    { label: "East of its mean (m)", values: east },
    { label: "North of its mean (m)", values: north },
  ];
  const unit = forceUnit(Math.max(...tension));
  const colour = COLOURS[end === "a" ? 0 : 1];
  return (
    <div className={classes.curves}>
      <CurvePlot x={eastward} y={northward} colour={colour} trueShape />
      <CurvePlot
        x={spread(east) >= spread(north) ? eastward : northward}
        y={{ label: "z (m)", values: path.map((place) => place[2]) }}
        colour={colour}
        trueShape
      />
      <CurvePlot
        x={{ label: "Displacement along the line (m)", values: displacement }}
        y={{ label: `Tension (${unit.symbol})`, values: tension.map((value) => value / unit.size) }}
        colour={colour}
      />
    </div>
  );
}

function finding({ end, energy, cycles, interval, tension }: Fairlead): string {
  if (energy === null) return `End ${end}, the last ${Math.round(interval * (tension.length - 1))} s`;
  const absorbed = withUnit(energy, energyUnit(Math.abs(energy)));
  return `Absorbs ${absorbed} a cycle. End ${end}, the last ${counted(cycles, "cycle")}`;
}

/** A fairlead's path, and the loop of its tension against its displacement. */
export function FairleadPlot({ runId, runCase, line, ...panel }: Props) {
  const { data, error } = useQuery(fairleadQuery(runId, runCase.number, line));
  const readings = data && <Text size="sm">{finding(data)}</Text>;
  return (
    <PlotPanel label="Fairlead plot" title={`Fairlead of ${line}`} readings={readings} error={error} {...panel}>
      {data ? <Curves fairlead={data} /> : <div className={classes.curve} />}
    </PlotPanel>
  );
}
