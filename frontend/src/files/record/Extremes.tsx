import { Text } from "@mantine/core";
import type { Schemas } from "../queries";
import { Section, WideTable } from "../Section";
import { compass, nameOf, unitOf, yearsOf } from "./quantities";

const METHODS = {
  current_factors: "The fastest measured, times NS 9415's factors.",
  annual_maxima: "A Gumbel distribution fitted to the annual maxima, with 95 % bounds.",
  storm_peaks: "Fitted to the peaks of the largest storms, with 95 % bounds.",
  fetch: "From each sector's wind and fetch. It has no swell.",
};
const BASES = {
  own: "Its own values",
  scaled: "Scaled: too few storms",
  neighbour: "A neighbour's: no values",
  all_directions: "The record has no directions",
};

function Level({ level: { value, low, high, tp } }: { level: Schemas["ReturnLevel"] }) {
  const more = [
    low != null && high != null && `${low.toFixed(2)} to ${high.toFixed(2)}`,
    tp && `Tp ${tp.toFixed(1)} s`,
  ];
  return (
    <>
      <b>{value.toFixed(2)}</b>{" "}
      <Text span size="xs" c="dimmed">
        {more.filter(Boolean).join(" · ")}
      </Text>
    </>
  );
}

export function Extremes({ found }: { found: Schemas["ReturnLevels"] }) {
  const title = `Extremes: ${nameOf(found.quantity).toLowerCase()}${found.method === "fetch" ? ", by fetch" : ""}`;
  const cells = (levels: Schemas["ReturnLevel"][]) => levels.map((level) => <Level key={level.years} level={level} />);
  const head = [
    "From",
    ...found.all_directions.map((level) => `${yearsOf(level)}, ${unitOf(found.quantity)}`),
    "Basis",
  ];
  const rows = [
    ["All directions", ...cells(found.all_directions), ""],
    ...found.sectors.map(({ from, levels, basis }) => [compass(from), ...cells(levels), BASES[basis]]),
  ];
  return (
    <Section title={title} about={METHODS[found.method]}>
      <div style={{ whiteSpace: "nowrap" }}>
        <WideTable label={title} head={head} rows={rows} />
      </div>
    </Section>
  );
}
