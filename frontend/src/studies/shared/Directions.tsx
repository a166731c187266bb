import { Flex, Stack, Table } from "@mantine/core";
import { compass } from "./compass";
import { UtilisationLegend } from "./Legend";
import { MarginRose } from "./MarginRose";
import { Headings, Listing, NUMBER, Section } from "./Sheet";
import type { Digest } from "./types";
import { percent } from "./utilisation";
import { directionMargin, directionsOf } from "./words";

const ABOUT =
  "Each wedge points to where the weather comes from, and reaches the ring when a part is fully used. Accidents are " +
  "tried only from the directions that govern them. A direction with no wedge was not checked.";

export function Directions({ digest, doubtful }: { digest: Digest; doubtful?: boolean }) {
  const directions = directionsOf(digest);
  if (directions.length === 0) return null;
  return (
    <Section title="Margin by weather direction" about={ABOUT}>
      <Flex gap="lg" wrap="wrap" align="center" justify="center" style={{ breakInside: "avoid" }}>
        <MarginRose directions={directions} size={230} doubtful={doubtful} />
        <Stack flex="1 1 420px" miw={0} gap="sm">
          <Listing label="Directions" least={330}>
            <Headings of={["Weather from", "Margin", ">Used, intact", "Most used part"]} />
            <Table.Tbody>
              {directions.map((each) => (
                <Table.Tr key={each.bearing}>
                  <Table.Th scope="row">{compass(each.bearing)}</Table.Th>
                  <Table.Td c={each.adrift || (each.utilisation ?? 0) > 1 ? "var(--fails)" : undefined}>
                    {directionMargin(each)}
                  </Table.Td>
                  <Table.Td className={NUMBER}>{each.intact === null ? "–" : percent(each.intact)}</Table.Td>
                  <Table.Td>{each.part}</Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Listing>
          <UtilisationLegend grey={doubtful ? "not known, or out of date" : "not known"} />
        </Stack>
      </Flex>
    </Section>
  );
}
