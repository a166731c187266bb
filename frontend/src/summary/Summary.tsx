import { Stack, Text } from "@mantine/core";
import { memo, useMemo } from "react";
import type { CaseSummary } from "../api/types";
import { isSame } from "../plot/series";
import type { Focus } from "../runs/focus";
import type { Peak } from "../runs/peaks";
import { berthTables } from "./berthTables";
import { CompactTable } from "./CompactTable";
import { hullTables } from "./hullTables";
import {
  beamTables,
  bodyTables,
  cropTable,
  draftTable,
  excursionTable,
  modeTable,
  springTable,
} from "./structureTables";
import { breakTable, hasOffsets, laidTable, lineTable, partTables, siteTable, type Row } from "./tables";

interface Props {
  summary: CaseSummary;
  focus: Focus | null;
  onFocus: (focus: Focus) => void;
  /** Absent when the case has no frames to go to. */
  onPeak?: (peak: Peak, focus: Focus | null) => void;
}

function tablesOf(summary: CaseSummary) {
  return [
    breakTable(summary),
    ...berthTables(summary),
    lineTable(summary),
    laidTable(summary),
    ...bodyTables(summary),
    ...hullTables(summary),
    ...beamTables(summary),
    springTable(summary),
    cropTable(summary),
    excursionTable(summary),
    siteTable(summary),
    ...partTables(summary),
    draftTable(summary),
  ];
}

function focusOf({ series, part }: Row): Focus | null {
  if (series) return { kind: "series", series };
  return part ? { kind: "part", name: part } : null;
}

/** A finished case's statistics. */
export const Summary = memo(function Summary({ summary, focus, onFocus, onPeak }: Props) {
  const [modes, tables] = useMemo(() => [modeTable(summary), tablesOf(summary)] as const, [summary]);
  const isChosen = ({ series, part }: Row) =>
    focus?.kind === "series"
      ? series !== undefined && isSame(series, focus.series)
      : focus?.kind === "part" && focus.name === part;
  const choose = (row: Row) => {
    const chosen = focusOf(row);
    if (chosen) onFocus(chosen);
  };
  const moves = summary.simulated_s > 0;
  return (
    <Stack gap="md">
      {moves && onPeak && (
        <Text size="xs" c="dimmed" px={6}>
          Press a name to plot it, or an underlined figure to go to its moment.
        </Text>
      )}
      {hasOffsets(summary) && (
        <Text size="xs" c="dimmed" px={6}>
          Peaks are those of three hours, from the frequency domain. The picture shows current and wind alone.
        </Text>
      )}
      <CompactTable
        table={modes}
        canChoose={() => onPeak !== undefined}
        isChosen={(row) => focus?.kind === "mode" && row === modes.rows[focus.mode]}
        onChoose={(row) => onFocus({ kind: "mode", mode: modes.rows.indexOf(row) })}
      />
      {tables.map((table) => (
        <CompactTable
          key={table.title}
          table={table}
          canChoose={(row) => focusOf(row) !== null}
          isChosen={isChosen}
          onChoose={choose}
          onPeak={onPeak && ((row, peak) => onPeak(peak, focusOf(row)))}
        />
      ))}
      <Text size="xs" c="dimmed" px={6}>
        {summary.nodes} nodes
        {summary.time_step && moves
          ? `, ${summary.integrator} integrator, ${Number((1000 * summary.time_step).toPrecision(3))} ms step, solved in ${summary.solve_s.toFixed(1)} s. Statistics leave out the settling time.`
          : "."}
      </Text>
    </Stack>
  );
});
