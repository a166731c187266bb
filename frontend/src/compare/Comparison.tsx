import { Alert, Group, Stack, Text, Title } from "@mantine/core";
import { useEffect, useMemo, useState } from "react";
import type { Run, RunCase } from "../api/types";
import { SaveMenu } from "../capture/SaveMenu";
import { PlaybackBar } from "../playback/PlaybackBar";
import { usePlaybackValue } from "../playback/usePlayback";
import { isExactly, isSame, isTension, titleOf } from "../plot/series";
import { SeriesPicker } from "../plot/SeriesPicker";
import { TimePlot } from "../plot/TimePlot";
import { caseTitle } from "../runs/cases";
import { focusOnPart, partsOf, type Focus } from "../runs/focus";
import page from "../runs/RunPage.module.css";
import { useCaseResults, type CaseResults } from "../runs/useCaseResults";
import { useColouring } from "../runs/useColouring";
import { Warnings } from "../runs/Warnings";
import { Pending } from "../shell/Pending";
import { CompactTable } from "../summary/CompactTable";
import { Choices } from "../viewer/Choices";
import { Stage } from "../viewer/Stage";
import { Viewer } from "../viewer/Viewer";
import classes from "./Comparison.module.css";
import { differences } from "./differences";
import { SideHeading } from "./SideHeading";
import { LETTERS } from "./sides";

const SIDES = [0, 1] as const;

interface Props {
  sides: [{ run: Run; runCase: RunCase }, { run: Run; runCase: RunCase }];
  onChange: (side: 0 | 1, address: string) => void;
  onChangeRun: (side: 0 | 1) => void;
}

/** The longer case keeps the time for both. */
function useOneClock({ playback: a }: CaseResults, { playback: b }: CaseResults) {
  const [leader, follower] = !a || (b && b.duration > a.duration) ? [b, a] : [a, b];
  useEffect(() => (leader && follower ? leader.lead(follower) : undefined), [leader, follower]);
  const outlasted = usePlaybackValue(
    leader,
    ({ time }) => follower !== null && follower.duration > 0 && time > follower.span.end,
  );
  return { clock: leader, behind: outlasted ? follower : null };
}

/** The series that both cases have, and the tables of their differences. */
function useInCommon(a: CaseResults, b: CaseResults) {
  const channels = useMemo(() => {
    const inB = new Set(b.channels.map((each) => JSON.stringify(each)));
    return a.channels.filter((each) => inB.has(JSON.stringify(each)));
  }, [a.channels, b.channels]);
  const tables = useMemo(
    () => a.summary?.status === "done" && b.summary?.status === "done" && differences(a.summary, b.summary),
    [a.summary, b.summary],
  );
  return { channels, tables };
}

/** Two cases with one clock, one camera and one colour scale, and how their results differ. */
export function Comparison({ sides, onChange, onChangeRun }: Props) {
  const [stages] = useState(() => {
    const leader = new Stage();
    return [leader, new Stage(leader)];
  });
  const [focus, setFocus] = useState<Focus | null>(null);
  const [a, b] = [useCaseResults(sides[0].run, sides[0].runCase), useCaseResults(sides[1].run, sides[1].runCase)];
  const both = [a, b];
  const colouring = useColouring(a, b);
  const { clock, behind } = useOneClock(a, b);
  const { channels, tables } = useInCommon(a, b);
  const series = focus?.kind === "series" ? channels.find((each) => isExactly(each, focus.series)) : undefined;
  const error = a.error ?? b.error ?? colouring.error;
  const panes = both.map(({ run, runCase }, side) => ({
    stage: stages[side],
    title: `${LETTERS[side]}: ${run.design_name}, revision ${run.revision}, ${caseTitle(run, runCase)}`,
  }));

  return (
    <div className={page.layout}>
      <div className={page.picture}>
        <div className={classes.sides}>
          {SIDES.map((side) => {
            const { scene, sceneError, playback, caption } = both[side];
            const ended =
              playback && playback === behind ? `Its last frame, at ${playback.span.end.toFixed(1)} s` : undefined;
            return (
              <div key={side} className={classes.side}>
                <SideHeading
                  side={side}
                  results={both[side]}
                  onChange={(address) => onChange(side, address)}
                  onChangeRun={() => onChangeRun(side)}
                />
                {scene ? (
                  <Viewer
                    label={`3D view ${LETTERS[side]}`}
                    scene={scene}
                    stage={stages[side]}
                    motion={playback}
                    scales={caption ? undefined : colouring.scales[side]}
                    caption={caption ?? ended}
                    selectedParts={partsOf(focus)}
                    onSelectPart={(name) => setFocus(focusOnPart(channels, name))}
                  >
                    {side === 1 && colouring.choices.options.length > 0 && <Choices {...colouring.choices} />}
                  </Viewer>
                ) : (
                  <Pending error={sceneError} />
                )}
              </div>
            );
          })}
        </div>
        {clock && clock.duration > 0 && <PlaybackBar playback={clock} />}
        {clock && series && (
          <TimePlot
            key={both.map(({ run, runCase }) => `${run.id}.${runCase.number}`).join()}
            label="Time plot"
            title={`${titleOf(series)}${isTension(series) ? `, end ${series.quantity.slice(-1)}` : ""}`}
            curves={both.map(({ run, runCase }, side) => ({ runId: run.id, runCase, series, label: LETTERS[side] }))}
            unit={series.unit}
            playback={clock}
            controls={
              <SeriesPicker
                all={channels}
                series={series}
                onChoose={(chosen) => setFocus({ kind: "series", series: chosen })}
              />
            }
            onClose={() => setFocus(null)}
          />
        )}
      </div>
      <aside className={page.side} aria-label="Differences">
        <Stack gap="md">
          <Group justify="space-between" pl={6}>
            <Title order={2} size="h5">
              From A to B
            </Title>
            {a.scene && b.scene && (
              <SaveMenu panes={panes} playback={clock} moves={clock !== null && clock.duration > 0} />
            )}
          </Group>
          {error && (
            <Alert color="red" title="Results could not be loaded" p="xs">
              {error.message}
            </Alert>
          )}
          {both.map(({ runCase, summary }, side) => {
            const [failed, warnings] = [runCase.status === "failed", summary?.warnings ?? []];
            if (!failed && warnings.length === 0) return null;
            return (
              <Alert
                key={side}
                color={failed ? "red" : "yellow"}
                title={`Case ${LETTERS[side]} ${failed ? "failed" : "has warnings"}`}
                p="xs"
              >
                {failed ? runCase.error : <Warnings all={warnings} />}
              </Alert>
            );
          })}
          {tables ? (
            tables.map((table) => (
              <CompactTable
                key={table.title}
                table={table}
                canChoose={(row) => row.series !== undefined}
                isChosen={(row) => series !== undefined && row.series !== undefined && isSame(row.series, series)}
                onChoose={(row) => row.series && setFocus({ kind: "series", series: row.series })}
              />
            ))
          ) : (
            <Text size="sm" c="dimmed" px={6}>
              The differences appear here when both cases are done.
            </Text>
          )}
        </Stack>
      </aside>
    </div>
  );
}
