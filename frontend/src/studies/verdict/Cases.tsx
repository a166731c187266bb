import { Table } from "@mantine/core";
import { significant } from "../../units/format";
import { Headings, Listing, NUMBER, Section } from "../shared/Sheet";
import type { Schemas } from "../shared/types";
import { useFirstRows } from "../shared/useFirstRows";
import { percent } from "../shared/utilisation";
import { CaseLink, type CaseViews } from "./CaseLink";

type AssessedCase = Schemas["AssessedCase"];

const ABOUT = "The worst first. U is intact, A an accident and F fatigue. Open one to see it in 3D.";
const OUTCOMES = { failed: "not solved", missing: "no result", adrift: "adrift" };

function rank({ status, utilisation }: AssessedCase): number {
  return status === "done" ? (utilisation ?? -1) : Number.MAX_VALUE;
}

function outcome({ status, utilisation }: AssessedCase): string {
  if (status !== "done") return OUTCOMES[status];
  return typeof utilisation === "number" ? percent(utilisation) : "–";
}

export function Cases({ cases, views }: { cases: AssessedCase[]; views: CaseViews }) {
  const { shown, footer } = useFirstRows(cases.toSorted((a, b) => rank(b) - rank(a)));
  return (
    <Section title="Load cases" about={ABOUT}>
      <Listing label="Cases" least={720}>
        <Headings of={["Case", ">Current, m/s", ">Hs, m", ">Tp, s", ">Wind, m/s", ">Utilisation"]} />
        <Table.Tbody>
          {shown.map((each) => (
            <Table.Tr key={each.name}>
              <Table.Th scope="row">
                <CaseLink name={each.name} views={views}>
                  {each.name}
                </CaseLink>
              </Table.Th>
              {(["current", "hs", "tp", "wind"] as const).map((key) => (
                <Table.Td key={key} className={NUMBER}>
                  {each.weather?.[key] ? significant(each.weather[key]) : "–"}
                </Table.Td>
              ))}
              <Table.Td className={NUMBER} fw={600} c={rank(each) > 1 ? "var(--fails)" : undefined}>
                {outcome(each)}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Listing>
      {footer}
    </Section>
  );
}
