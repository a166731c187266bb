import { Table, Text } from "@mantine/core";
import { Legend } from "../shared/Legend";
import { Listing, Section } from "../shared/Sheet";
import type { Schemas } from "../shared/types";
import classes from "./Tornado.module.css";

type Effect = Schemas["Effect"];

const KEY = [
  { colour: "var(--band-middle)", label: "lower" },
  { colour: "var(--band-heavy)", label: "higher" },
];

function Bar({ change, reach }: { change?: number | null; reach: number }) {
  if (typeof change !== "number") return <Text ta="center">–</Text>;
  const points = Math.abs(100 * change).toFixed(1);
  return (
    <div className={classes.track} data-falls={change < 0 || undefined}>
      <i style={{ width: `${(50 * Math.abs(change)) / reach}%` }} />
      <span>
        {Number(points) === 0 ? "" : change < 0 ? "−" : "+"}
        {points} %
      </span>
    </div>
  );
}

/** A table whose cells are its bars, so that it needs no other text. The largest effect is at the top. */
export function Tornado({ effects, line }: { effects: Effect[]; line?: string | null }) {
  const titles = { tension: line ? `Tension in ${line}` : "Largest tension", stress: "Largest stress" };
  const found = (["tension", "stress"] as const).filter((key) => effects.some((each) => typeof each[key] === "number"));
  const keys = found.length > 0 ? found : (["tension"] as const);
  const size = (effect: Effect) => (effect.failure ? Number.MAX_VALUE : Math.abs(effect[keys[0]] ?? 0));
  const reach = Math.max(0.01, ...effects.flatMap((each) => keys.map((key) => Math.abs(each[key] ?? 0))));
  return (
    <Section
      title="What matters most"
      about="The change from the design as it is, with one thing varied at a time, averaged over the cases."
    >
      <Listing label="Effects">
        <Table.Thead>
          <Table.Tr>
            <Table.Th scope="col">Variation</Table.Th>
            {keys.map((key) => (
              <Table.Th key={key} scope="col" ta="center" w={`${keys.length > 1 ? 32 : 55}%`}>
                {titles[key]}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {effects
            .toSorted((a, b) => size(b) - size(a))
            .map((effect, k) => (
              <Table.Tr key={k}>
                <Table.Th scope="row">{effect.name}</Table.Th>
                {effect.failure ? (
                  <Table.Td colSpan={keys.length} c="var(--fails)">
                    {effect.failure}
                  </Table.Td>
                ) : (
                  keys.map((key) => (
                    <Table.Td key={key}>
                      <Bar change={effect[key]} reach={reach} />
                    </Table.Td>
                  ))
                )}
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Listing>
      <div style={{ marginTop: 8 }}>
        <Legend title="Against the design as it is:" entries={KEY} />
      </div>
    </Section>
  );
}
