import { Table } from "@mantine/core";
import { startStudy } from "../queries";
import { NextStep } from "../shared/NextStep";
import { Headings, Listing } from "../shared/Sheet";
import { StartForm } from "../shared/StartForm";
import type { StudyOptions } from "../shared/types";

export function SizingForm({ designId, options }: { designId: string; options: StudyOptions }) {
  const types = Object.entries(options.line_types);
  if (!options.assessment?.simulations) {
    return (
      <NextStep title="Sizing needs an assessment" links={[["Set up the assessment", `/designs/${designId}/studies`]]}>
        It says which rule set and which weather the lines must pass.
      </NextStep>
    );
  }
  if (!types.some(([, entry]) => entry)) {
    return (
      <NextStep title="No line type comes from the catalogue" links={[["Open the editor", `/designs/${designId}`]]}>
        Choose a catalogue rope or chain for each line type that is to be sized, and leave its values as they are.
      </NextStep>
    );
  }
  return (
    <StartForm label="Start sizing" size="At most 8 assessments" start={() => startStudy(designId, "sizing")}>
      <Listing label="Line types">
        <Headings of={["Line type", "Catalogue entry now"]} />
        <Table.Tbody>
          {types.map(([name, entry]) => (
            <Table.Tr key={name}>
              <Table.Th scope="row">{name}</Table.Th>
              <Table.Td c={entry ? undefined : "dimmed"}>{entry ?? "none, so it is kept"}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Listing>
    </StartForm>
  );
}
