import { Button, Divider, Stack, Text } from "@mantine/core";
import { IconChartHistogram } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { useCallback, useState } from "react";
import { hasEnded, type Run } from "../api/types";
import { DownloadMenu } from "../exchange/DownloadMenu";
import { ModeBar } from "../modes/ModeBar";
import { useVibration } from "../modes/useVibration";
import { PlaybackBar } from "../playback/PlaybackBar";
import { usePlayback, usePlaybackValue } from "../playback/usePlayback";
import { LinePlots } from "../plot/LinePlots";
import { openingSeries } from "../plot/series";
import { SpectrumPlot } from "../plot/SpectrumPlot";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { Summary } from "../summary/Summary";
import { dateAndTime } from "../units/format";
import { Viewer } from "../viewer/Viewer";
import { CasePicker } from "./CasePicker";
import { openingCase, progressText } from "./cases";
import { Notices } from "./Notices";
import { sceneQuery, summaryQuery } from "./queries";
import classes from "./RunPage.module.css";
import { RunProgress } from "./RunProgress";
import { StatusBadge } from "./StatusBadge";
import { useLiveRun } from "./useLiveRun";
import { useScales } from "./useScales";

/** What is being looked into. A mode belongs to one case; the others stay as the case is changed. */
type Focus = { kind: "line"; name: string } | { kind: "mode"; mode: number } | { kind: "spectrum" };

export function RunPage({ runId }: { runId: string }) {
  const { run, error } = useLiveRun(runId);
  if (!run) {
    return (
      <Page title="Run">
        <Pending error={error} />
      </Page>
    );
  }
  return (
    <Page
      title={`Revision ${run.revision}, run ${dateAndTime(run.created_at)}`}
      parent={{ title: run.design_name, href: `/designs/${run.design_id}` }}
      status={<StatusBadge status={run.status} />}
      actions={!hasEnded(run.status) && <RunProgress run={run} />}
    >
      <RunView run={run} connectionLost={error !== null} />
    </Page>
  );
}

function RunView({ run, connectionLost }: { run: Run; connectionLost: boolean }) {
  const [picked, setPicked] = useState<number | null>(null);
  const [focus, setFocus] = useState<Focus | null>(null);
  const lineName = focus?.kind === "line" ? focus.name : null;
  const mode = focus?.kind === "mode" ? focus.mode : null;
  const setLineName = useCallback(
    (name: string | null) =>
      setFocus((now) => (name !== null ? { kind: "line", name } : now?.kind === "line" ? null : now)),
    [],
  );
  const setMode = useCallback((mode: number) => setFocus({ kind: "mode", mode }), []);
  const pick = (number: number) => {
    setPicked(number);
    if (mode !== null) setFocus(null);
  };
  const shown = run.cases.find(({ number }) => number === picked) ?? openingCase(run.cases);
  // Once a case is on show, another one's first frame must not take its place.
  if (picked === null && shown.frames_ready > 0) setPicked(shown.number);

  const scene = useQuery(sceneQuery(run.id));
  const summaries = useQuery(summaryQuery(run));
  const summary = summaries.data?.cases.find(({ name }) => name === shown.name);
  const { playback, error: timelineError } = usePlayback(run.id, shown);
  const framesError = usePlaybackValue(playback, ({ cache }) => cache.error);
  const posed = usePlaybackValue(playback, ({ pose }) => pose !== null);
  const scales = useScales(playback, summary);
  const { vibration, error: modeError } = useVibration(run.id, shown.number, playback?.timeline, mode);
  const line = scene.data?.lines.find(({ name }) => name === lineName);

  const analysed = summary?.status === "done" && summary.simulated_s > 0;
  const plot = { runId: run.id, runCase: shown, onClose: () => setFocus(null) };
  const ended = hasEnded(shown.status);
  const noFrames = ended ? "This case has no frames" : progressText(shown);
  const caption = `As built. ${shown.frames_ready > 0 ? "Fetching frames" : noFrames}.`;

  return (
    <div className={classes.layout}>
      <div className={classes.picture}>
        {scene.data ? (
          <Viewer
            scene={scene.data}
            motion={vibration ?? playback}
            scales={vibration ? undefined : scales}
            caption={posed ? undefined : caption}
            selectedParts={lineName ? [lineName] : []}
            onSelectPart={setLineName}
          />
        ) : (
          <Pending error={scene.error} />
        )}
        {summary && mode !== null ? (
          <ModeBar modes={summary.modes} shown={mode} onClose={() => setFocus(null)} />
        ) : (
          playback && playback.duration > 0 && <PlaybackBar playback={playback} />
        )}
        {playback && line && <LinePlots {...plot} summary={summary} line={line} playback={playback} />}
        {analysed && focus?.kind === "spectrum" && (
          <SpectrumPlot key={shown.number} {...plot} summary={summary} opening={openingSeries(summary)} />
        )}
      </div>
      <aside className={classes.side}>
        <Stack gap="sm">
          <CasePicker cases={run.cases} summaries={summaries.data?.cases ?? []} shown={shown} onPick={pick} />
          <DownloadMenu runId={run.id} runCase={shown} />
          {analysed && (
            <Button
              size="xs"
              variant="default"
              leftSection={<IconChartHistogram size={14} />}
              onClick={() => setFocus({ kind: "spectrum" })}
            >
              Response spectra
            </Button>
          )}
          <Notices
            run={run}
            summary={summary}
            connectionLost={connectionLost}
            loadError={summaries.error ?? timelineError ?? framesError ?? modeError}
          />
          <Divider />
          {summary?.status === "done" && (
            <Summary summary={summary} selected={lineName} onSelect={setLineName} mode={mode} onSelectMode={setMode} />
          )}
          {shown.status !== "done" && (
            <Text size="sm" c="dimmed" px={6}>
              {ended
                ? "This case did not reach its end, so it has no statistics."
                : "The statistics appear here when this case is done. Meanwhile, click a line to plot its tension."}
            </Text>
          )}
        </Stack>
      </aside>
    </div>
  );
}
