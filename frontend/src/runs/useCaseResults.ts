import { useQuery } from "@tanstack/react-query";
import { hasEnded, type Run, type RunCase } from "../api/types";
import { usePlayback, usePlaybackValue } from "../playback/usePlayback";
import type { Channel } from "../plot/series";
import { progressText } from "./cases";
import { channelsQuery, sceneQuery, summaryQuery } from "./queries";

const NO_CHANNELS: Channel[] = [];

function whyAsBuilt(runCase: RunCase, expired: boolean): string {
  if (expired) return "Its frames are no longer kept";
  if (runCase.frames_ready > 0) return "Fetching frames";
  return hasEnded(runCase.status) ? "This case has no frames" : progressText(runCase);
}

/** All that the page shows of one case, as far as it has arrived. */
export function useCaseResults(run: Run, runCase: RunCase) {
  const [expired, kept] = [run.results_expired, !run.results_expired];
  const scene = useQuery(sceneQuery(run, runCase));
  const summaries = useQuery(summaryQuery(run, runCase));
  const channels = useQuery({ ...channelsQuery(run.id, runCase.number), enabled: kept && runCase.frames_ready > 0 });
  const { playback, error: timelineError } = usePlayback(run.id, runCase, kept);
  const framesError = usePlaybackValue(playback, ({ cache }) => cache.error);
  const posed = usePlaybackValue(playback, ({ pose }) => pose !== null);
  return {
    run,
    runCase,
    scene: scene.data,
    sceneError: scene.error,
    summaries: summaries.data?.cases ?? [],
    summary: summaries.data?.cases.find(({ name }) => name === runCase.name),
    channels: channels.data ?? NO_CHANNELS,
    playback: expired ? null : playback,
    expired,
    error: summaries.error ?? timelineError ?? framesError ?? channels.error,
    /** Until there is a pose to draw. */
    caption: posed && !expired ? undefined : `As built. ${whyAsBuilt(runCase, expired)}.`,
  };
}

export type CaseResults = ReturnType<typeof useCaseResults>;
