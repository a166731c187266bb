import { Table } from "@mantine/core";
import { Headings, Listing, NUMBER, Section } from "../shared/Sheet";
import { useFirstRows } from "../shared/useFirstRows";
import { CHECKS } from "../shared/words";
import { CaseLink, type CaseViews } from "./CaseLink";
import { caseLabel, measured, partName, type Row } from "./rows";

const ABOUT =
  "These have no stated capacity or limit, or no factor in the rule set, so the verdict says nothing of them. This is " +
  "the most loaded of each type; the workbook has them all.";

function worstOfEachType(rows: Row[]) {
  const need = (row: Row) => row.required_capacity ?? row.load ?? 0;
  const types = new Map<string, { worst: Row; parts: Set<string> }>();
  for (const row of rows) {
    const key = `${row.check} ${row.type}`;
    const { worst, parts } = types.get(key) ?? { worst: row, parts: new Set<string>() };
    types.set(key, { worst: need(row) > need(worst) ? row : worst, parts: parts.add(partName(row)) });
  }
  return [...types.values()];
}

export function UncheckedParts({ rows, views }: { rows: Row[]; views: CaseViews }) {
  const { shown, footer } = useFirstRows(worstOfEachType(rows));
  if (rows.length === 0) return null;
  return (
    <Section title="Unchecked" about={ABOUT}>
      <Listing label="Unchecked" least={640}>
        <Headings of={["Check", ">Parts", "Most loaded", "Case", ">Load", ">Would need"]} />
        <Table.Tbody>
          {shown.map(({ worst, parts }) => (
            <Table.Tr key={`${worst.check} ${worst.type}`}>
              <Table.Th scope="row">
                {CHECKS[worst.check]}
                {!CHECKS[worst.check].includes(worst.type) && worst.check !== "volume_loss" && `, ${worst.type}`}
              </Table.Th>
              <Table.Td className={NUMBER}>{parts.size}</Table.Td>
              <Table.Td>{partName(worst)}</Table.Td>
              <Table.Td>
                <CaseLink name={worst.case} views={views}>
                  {caseLabel(worst.case)}
                </CaseLink>
              </Table.Td>
              <Table.Td className={NUMBER}>{measured(worst, worst.load)}</Table.Td>
              <Table.Td className={NUMBER}>{measured(worst, worst.required_capacity)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Listing>
      {footer}
    </Section>
  );
}
