import { useQueries } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { usePlaybackValue } from "../playback/usePlayback";
import { highStress } from "../summary/structureTables";
import { highTension } from "../summary/tables";
import { scaleTop } from "../viewer/loadColours";
import { UNCOLOURED, type Capacities, type Scales } from "../viewer/pose";
import { colourChoices, peakUtilisation, type ColourBy } from "./colourScales";
import { capacitiesQuery } from "./queries";
import type { CaseResults } from "./useCaseResults";

/** Until the case is done, the scales of load grow with the frames that have been seen, and utilisation runs to 1. */
function useTops({ playback, summary, scene }: CaseResults, capacities: Capacities | undefined) {
  const tension = usePlaybackValue(playback, ({ cache }) => scaleTop(cache.highTension)) ?? 0;
  const stress = usePlaybackValue(playback, ({ cache }) => scaleTop(cache.highStress)) ?? 0;
  const final = useMemo(
    () =>
      summary?.status === "done" && {
        tension: scaleTop(highTension(summary)),
        stress: scaleTop(highStress(summary)),
        utilisation: scene && capacities ? Math.min(scaleTop(peakUtilisation(scene, summary, capacities)), 1) : 1,
      },
    [summary, scene, capacities],
  );
  return final || { tension, stress, utilisation: 1 };
}

function useScales(by: ColourBy | undefined, tops: ReturnType<typeof useTops>, capacities: Capacities | undefined) {
  const { tension, stress, utilisation: top } = tops;
  return useMemo((): Scales => {
    if (by === "Utilisation") return capacities ? { ...UNCOLOURED, utilisation: { top, capacities } } : UNCOLOURED;
    return { tension: by === "Stress" ? 0 : tension, stress: by === "Tension" ? 0 : stress };
  }, [by, tension, stress, top, capacities]);
}

/** What colours a case, or two cases on one scale. */
export function useColouring(a: CaseResults, b: CaseResults = a) {
  const [chosen, onChoose] = useState<ColourBy | null>(null);
  // A sizing's rounds are simulated without their strengths.
  const options = colourChoices([a, b].flatMap(({ scene }) => scene ?? [])).filter(
    (by) => by !== "Utilisation" || [a, b].every(({ run }) => run.kind !== "sizing"),
  );
  const by = options.find((each) => each === chosen) ?? options.at(0);
  const shared = a.run.id === b.run.id && a.runCase.group === b.runCase.group;
  const answers = useQueries({
    queries: (shared ? [a] : [a, b]).map(({ run, runCase }) => ({
      ...capacitiesQuery(run.id, runCase),
      enabled: by === "Utilisation",
    })),
  });
  const [ofA, ofB] = [answers[0].data, answers[answers.length - 1].data];
  const both = [useTops(a, ofA), useTops(b, ofB)];
  const top = (key: keyof (typeof both)[0]) => Math.max(both[0][key], both[1][key]);
  const tops = { tension: top("tension"), stress: top("stress"), utilisation: top("utilisation") };
  return {
    choices: { label: "Colour by", options, chosen: by ?? null, onChoose },
    scales: [useScales(by, tops, ofA), useScales(by, tops, ofB)],
    error: answers.find(({ error }) => error)?.error ?? null,
  };
}
