import { Stack, Text } from "@mantine/core";
import { significant } from "../../units/format";
import type { Schemas } from "../queries";
import { Section, WideTable } from "../Section";
import { nameOf } from "./quantities";

export function Understood({ summary }: { summary: Pick<Schemas["SiteSummary"], "columns" | "series" | "unread"> }) {
  const hasSeveralFiles = new Set(summary.columns.map(({ file }) => file)).size > 1;
  const columns = summary.columns.map(({ file, heading, quantity, level, unit, sense, missing, notes }) => [
    hasSeveralFiles ? `${file}: ${heading}` : heading,
    nameOf(quantity) + (level === null ? "" : ` at ${level} m`),
    [unit, sense].filter(Boolean).join(", "),
    missing.toLocaleString(),
    notes.join("; "),
  ]);
  const series = Object.entries(summary.series).map(([quantity, each]) => [
    nameOf(quantity),
    each.count.toLocaleString(),
    each.unit === "deg" ? `from ${Math.round(each.mean)}°` : `${significant(each.mean)} ${each.unit}`,
    each.unit === "deg" ? "" : `${significant(each.max)} ${each.unit}`,
    `${each.start.slice(0, 10)} to ${each.end.slice(0, 10)}`,
    `${significant(each.covered_days)} days`,
  ]);
  return (
    <Section title="What was understood">
      <Stack style={{ whiteSpace: "nowrap" }}>
        <WideTable label="Columns" head={["Column", "Read as", "Unit", "Gaps", "Notes"]} rows={columns} />
        {summary.unread.length > 0 && (
          <Text size="sm" c="dimmed" style={{ whiteSpace: "normal" }}>
            Passed over: {summary.unread.join(", ")}
          </Text>
        )}
        <WideTable label="Series" head={["Series", "Values", "Mean", "Highest", "Period", "Covered"]} rows={series} />
      </Stack>
    </Section>
  );
}
