import { useQuery } from "@tanstack/react-query";
import { useEffect, useState, useSyncExternalStore } from "react";
import { api, answer } from "../api/client";
import { hasEnded, type RunCase, type Timeline } from "../api/types";
import type { FetchChunk } from "./FrameCache";
import { decodeChunk } from "./frames";
import { Playback } from "./Playback";

export function chunkFetcher(runId: string, number: number, timeline: Timeline): FetchChunk {
  return async (start, count, signal) => {
    const params = { path: { run_id: runId, number }, query: { start, count } };
    const request = api.GET("/api/v1/runs/{run_id}/cases/{number}/frames", { params, signal, parseAs: "arrayBuffer" });
    return decodeChunk(await answer(request), timeline);
  };
}

/** The playback of a case, from the moment that it has a frame, and while its frames are `kept`. */
export function usePlayback(runId: string, runCase: RunCase, kept: boolean) {
  const { number, frames_ready: framesReady } = runCase;
  const ended = hasEnded(runCase.status);
  const { data: timeline, error } = useQuery({
    queryKey: ["runs", runId, "cases", number, "timeline"],
    queryFn: () =>
      answer(api.GET("/api/v1/runs/{run_id}/cases/{number}/timeline", { params: { path: { run_id: runId, number } } })),
    enabled: kept && framesReady > 0,
    staleTime: Infinity,
  });

  const [playback, setPlayback] = useState<Playback | null>(null);
  if (playback?.timeline !== timeline) {
    setPlayback(timeline ? new Playback(timeline, chunkFetcher(runId, number, timeline), framesReady, ended) : null);
  }
  useEffect(() => playback?.start(), [playback]);
  useEffect(() => playback?.setProgress(framesReady, ended), [playback, framesReady, ended]);
  return { playback, error };
}

const subscribeToNothing = () => () => undefined;

/** Renders again when the value that `read` takes from the playback changes. */
export function usePlaybackValue<Value>(playback: Playback | null, read: (playback: Playback) => Value): Value | null {
  return useSyncExternalStore(playback?.subscribe ?? subscribeToNothing, () => playback && read(playback));
}
