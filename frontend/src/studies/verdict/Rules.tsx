import { Table, Text } from "@mantine/core";
import { Remarks } from "../shared/Remarks";
import { Headings, Listing, NUMBER, Section } from "../shared/Sheet";
import type { Schemas } from "../shared/types";

export function Rules({ basis: { title, rules, notes, method } }: { basis: Schemas["AssessmentBasis"] }) {
  const unconfirmed = rules.filter((rule) => !rule.confirmed).length;
  const about =
    `${title}. Not confirmed: ${unconfirmed} of ${rules.length}. “Confirmed” means that the source named was seen to ` +
    "give the value. The built-in values are second-hand: compare them with the standard before relying on them.";
  return (
    <>
      <Section title="Rule values" about={about}>
        <Remarks of={notes} />
        <Listing label="Rule values" least={700}>
          <Headings of={["Meaning", ">Value", "Confirmed", "Source"]} />
          <Table.Tbody>
            {rules.map(({ meaning, value, confirmed, source }, k) => (
              <Table.Tr key={k}>
                <Table.Th scope="row">{meaning}</Table.Th>
                <Table.Td className={NUMBER}>{value}</Table.Td>
                <Table.Td c={confirmed ? undefined : "var(--incomplete)"}>{confirmed ? "yes" : "no"}</Table.Td>
                <Table.Td c="dimmed">{source}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Listing>
      </Section>
      <Section title="Method">
        {Object.entries(method).map(([heading, paragraph]) => (
          <Text key={heading} size="sm" mt={6} maw="95ch">
            <b>{heading}.</b> {paragraph}
          </Text>
        ))}
      </Section>
    </>
  );
}
