import { Button, Divider, Group, Stack, Text } from "@mantine/core";
import { IconChartHistogram, IconChartLine, IconColumns2, IconShip } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { useCallback, useEffect, useRef, useState } from "react";
import { Link } from "wouter";
import { hasEnded, type Run, type RunCase } from "../api/types";
import { SaveMenu } from "../capture/SaveMenu";
import { DownloadMenu } from "../exchange/DownloadMenu";
import { BodyPlots } from "../hulls/BodyPlots";
import { plotsOf } from "../hulls/motions";
import { ModeBar } from "../modes/ModeBar";
import { useVibration } from "../modes/useVibration";
import { PlaybackBar } from "../playback/PlaybackBar";
import { isExactly, openingSeries } from "../plot/series";
import { SeriesPlots, type PlotKind } from "../plot/SeriesPlots";
import { Pending } from "../shell/Pending";
import { Summary } from "../summary/Summary";
import { Choices } from "../viewer/Choices";
import { Stage } from "../viewer/Stage";
import { Viewer } from "../viewer/Viewer";
import { CasePicker } from "./CasePicker";
import { caseTitle } from "./cases";
import { focusOnPart, partsOf, type Focus } from "./focus";
import { Notices } from "./Notices";
import { PeakNote } from "./PeakNote";
import { goToPeak, type Peak } from "./peaks";
import { fetchExtremes } from "./queries";
import classes from "./RunPage.module.css";
import { useCaseResults } from "./useCaseResults";
import { useColouring } from "./useColouring";

const TOOL = { size: "xs", variant: "default", px: 9 } as const;

interface Props {
  run: Run;
  shown: RunCase;
  onPick: (number: number) => void;
  connectionLost: boolean;
}

/** One case of a run in 3D, with its plots and tables. */
export function CaseView({ run, shown, onPick, connectionLost }: Props) {
  const [stage] = useState(() => new Stage());
  const [focus, setFocus] = useState<Focus | null>(null);
  const [plotKind, setPlotKind] = useState<PlotKind>("Time");
  const results = useCaseResults(run, shown);
  const { scene, summary, playback, channels, caption } = results;
  const colouring = useColouring(results);
  const mode = focus?.kind === "mode" && summary?.modes.at(focus.mode) ? focus.mode : null;
  const { vibration, error: modeError } = useVibration(run.id, shown.number, playback?.timeline, mode);

  const jump = useMutation({
    mutationFn: async (peak: Peak) =>
      playback && goToPeak(peak, playback, (series) => fetchExtremes(run.id, shown.number, series)),
    onSuccess(landing) {
      if (landing?.series) setFocus({ kind: "series", series: landing.series });
    },
  });
  const { mutate: goTo, reset: forgetJump } = jump;
  useEffect(forgetJump, [forgetJump, playback]);

  // On a phone the tables lie under the picture, which would otherwise change out of sight.
  const picture = useRef<HTMLDivElement>(null);
  const look = useCallback((at: Focus | null) => {
    setFocus(at);
    picture.current?.scrollIntoView({ block: "start" });
  }, []);
  const lookAtPeak = useCallback(
    (peak: Peak, at: Focus | null) => {
      look(at);
      setPlotKind("Time");
      goTo(peak);
    },
    [look, goTo],
  );
  const plot = (kind: PlotKind) => {
    setPlotKind(kind);
    look({ kind: "series", series: openingSeries(channels, summary) });
  };
  const pick = (number: number) => {
    onPick(number);
    if (mode !== null) setFocus(null);
  };
  const close = () => setFocus(null);

  const series = focus?.kind === "series" ? channels.find((each) => isExactly(each, focus.series)) : undefined;
  const done = summary?.status === "done" ? summary : null;
  const bodies = Object.keys(done?.hulls ?? {}).filter((body) => done && plotsOf(done, body).length > 0);
  const plottable = playback !== null && playback.duration > 0 && channels.length > 0;
  const title = `${run.design_name}, revision ${run.revision}, ${caseTitle(run, shown)}`;

  return (
    <div className={classes.layout}>
      <div ref={picture} className={classes.picture}>
        {scene ? (
          <Viewer
            {...{ scene, stage, caption }}
            motion={vibration ?? playback}
            scales={vibration || caption ? undefined : colouring.scales[0]}
            selectedParts={partsOf(focus)}
            onSelectPart={(name) => mode === null && setFocus(focusOnPart(channels, name))}
          >
            {!vibration && !caption && colouring.choices.options.length > 0 && <Choices {...colouring.choices} />}
          </Viewer>
        ) : (
          <Pending error={results.sceneError} />
        )}
        {done && mode !== null ? (
          <ModeBar modes={done.modes} shown={mode} onClose={close} />
        ) : (
          playback && playback.duration > 0 && <PlaybackBar playback={playback} />
        )}
        {playback && <PeakNote landing={jump.data ?? undefined} playback={playback} />}
        {playback && series && (
          <SeriesPlots
            {...{ scene, summary, playback, channels, series }}
            runId={run.id}
            runCase={shown}
            kind={plotKind}
            onKind={setPlotKind}
            onSeries={(chosen) => setFocus({ kind: "series", series: chosen })}
            onPeak={goTo}
            onClose={close}
          />
        )}
        {done && focus?.kind === "body" && bodies.includes(focus.name) && (
          <BodyPlots summary={done} body={focus.name} onClose={close} />
        )}
      </div>
      <aside className={classes.side} aria-label="Results">
        <Stack gap="sm">
          <CasePicker run={run} summaries={results.summaries} shown={shown} onPick={pick} />
          <Group gap={6}>
            {!results.expired && <DownloadMenu runId={run.id} runCase={shown} />}
            {scene && (
              <SaveMenu
                panes={[{ stage, title }]}
                playback={vibration ? null : playback}
                moves={Boolean(vibration) || plottable}
              />
            )}
            <Button
              {...TOOL}
              component={Link}
              href={`/compare/${run.id}.${shown.number}`}
              leftSection={<IconColumns2 size={14} />}
            >
              Compare
            </Button>
            {plottable && (
              <Button {...TOOL} leftSection={<IconChartLine size={14} />} onClick={() => plot("Time")}>
                Plot a series
              </Button>
            )}
            {plottable && done && (
              <Button {...TOOL} leftSection={<IconChartHistogram size={14} />} onClick={() => plot("Spectrum")}>
                Response spectra
              </Button>
            )}
            {bodies.map((name) => (
              <Button
                key={name}
                {...TOOL}
                leftSection={<IconShip size={14} />}
                onClick={() => look({ kind: "body", name })}
              >
                Plots of {name}
              </Button>
            ))}
          </Group>
          <Notices
            {...{ run, summary, connectionLost }}
            expired={results.expired}
            loadError={results.error ?? modeError ?? colouring.error ?? jump.error}
          />
          <Divider />
          {done && <Summary summary={done} focus={focus} onFocus={look} onPeak={playback ? lookAtPeak : undefined} />}
          {shown.status !== "done" && (
            <Text size="sm" c="dimmed" px={6}>
              {hasEnded(shown.status)
                ? "This case did not reach its end, so it has no statistics."
                : "The statistics appear here when this case is done. Meanwhile, click a part to plot it."}
            </Text>
          )}
        </Stack>
      </aside>
    </div>
  );
}
