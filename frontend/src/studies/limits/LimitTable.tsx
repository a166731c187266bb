import { Flex, Stack, Table, Text } from "@mantine/core";
import { compass, sectorWidth, towards, wedge } from "../shared/compass";
import { Headings, Listing } from "../shared/Sheet";
import type { BoatLimit } from "../shared/types";
import { speed } from "../shared/words";

/** `cause` is what is wrong at the next current. */
export type ShownLimit = BoatLimit & { cause?: string };

const RADIUS = 42;

function words({ current, ended_by: ending }: BoatLimit): string {
  if (current === null) return ending === "unsolved" ? "Not known" : "No go";
  return `Up to ${speed(current)}`;
}

function note({ ended_by: ending, cause }: ShownLimit): string | undefined {
  if (ending === "range") return "the fastest that was tried";
  return cause ?? (ending === "unsolved" ? "the next current could not be solved" : undefined);
}

function Rose({ limits, top }: { limits: BoatLimit[]; top: number }) {
  const width = 0.88 * sectorWidth(limits.map((limit) => limit.bearing));
  const { sea } = limits[0];
  return (
    <figure style={{ margin: 0, width: 170, textAlign: "center" }}>
      <svg viewBox="-58 -58 116 116" role="img" aria-label={`The limits in ${sea}, as in the table`}>
        {limits.map(({ bearing, current }, k) => (
          <g key={k}>
            <path d={wedge(bearing, width, RADIUS)} fill={current === null ? "var(--band-over)" : "var(--rule)"} />
            <path d={wedge(bearing, width, (RADIUS * (current ?? 0)) / (top || 1))} fill="var(--band-middle)" />
          </g>
        ))}
        {[0.5, 1].map((share) => (
          <circle key={share} r={share * RADIUS} fill="none" stroke="var(--faint)" strokeWidth={0.4} />
        ))}
        {["N", "E", "S", "W"].map((letter, k) => {
          const [x, y] = towards(90 * k, 51);
          return (
            <text key={letter} x={x} y={y} dy="0.35em" textAnchor="middle" fontSize={8} fill="var(--faint)">
              {letter}
            </text>
          );
        })}
      </svg>
      <Text component="figcaption" size="sm" fw={600}>
        {sea}
      </Text>
    </figure>
  );
}

/** The fastest current by direction and sea, as a rose for each sea and as a table. */
export function LimitTable({ limits }: { limits: ShownLimit[] }) {
  const seas = [...new Set(limits.map((limit) => limit.sea))];
  const bearings = [...new Set(limits.map((limit) => limit.bearing))].sort((a, b) => a - b);
  const top = Math.max(...limits.map((limit) => limit.current ?? 0));
  return (
    <Flex gap="lg" wrap="wrap" align="start" justify="center" mt="xs" style={{ breakInside: "avoid" }}>
      <Stack gap={4} maw={Math.max(200, 186 * seas.length)}>
        <Flex gap="md" wrap="wrap" justify="center">
          {seas.map((sea) => (
            <Rose key={sea} limits={limits.filter((limit) => limit.sea === sea)} top={top} />
          ))}
        </Flex>
        <Text size="xs" c="dimmed" ta="center">
          Blue is the current that passes{top > 0 && `; the outer ring is ${speed(top)}`}. Red is where none does.
        </Text>
      </Stack>
      <Stack flex="1 1 420px" miw={0}>
        <Listing label="Limits" least={130 * (1 + seas.length)}>
          <Headings of={["Weather from", ...seas.map((sea) => `Current in ${sea}`)]} />
          <Table.Tbody>
            {bearings.map((bearing) => (
              <Table.Tr key={bearing}>
                <Table.Th scope="row">{compass(bearing)}</Table.Th>
                {seas.map((sea) => {
                  const limit = limits.find((each) => each.bearing === bearing && each.sea === sea);
                  return (
                    <Table.Td key={sea}>
                      <Text inherit fw={600} c={limit?.current === null ? "var(--fails)" : undefined}>
                        {limit && words(limit)}
                      </Text>
                      <Text size="xs" c="dimmed">
                        {limit && note(limit)}
                      </Text>
                    </Table.Td>
                  );
                })}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Listing>
      </Stack>
    </Flex>
  );
}
