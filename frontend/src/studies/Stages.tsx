import { Group, Progress, Table, Text } from "@mantine/core";
import { hasEnded, type Run, type RunCase } from "../api/types";
import { Headings, Listing, Section } from "./shared/Sheet";
import { useFirstRows } from "./shared/useFirstRows";
import { CaseLink, viewsOf } from "./verdict/CaseLink";

function stagesOf(run: Run): [label: string, cases: RunCase[]][] {
  const labels = new Set(run.cases.map((each) => each.group));
  return [...labels].map((label) => [label, run.cases.filter((each) => each.group === label)]);
}

function capital(label: string): string {
  return label.replace(/^(intact|accidents|round|forecast|unvaried)/, (word) => word[0].toUpperCase() + word.slice(1));
}

function doneShare({ status, simulated_s: done, total_s: total }: RunCase): number {
  return status === "done" || status === "failed" ? 1 : total > 0 ? done / total : 0;
}

function tally(cases: RunCase[]): string {
  const count = (test: (each: RunCase) => boolean) => cases.filter(test).length;
  const [reused, failed] = [count((each) => each.reused), count((each) => each.status === "failed")];
  return [
    `${count((each) => each.status === "done")} of ${cases.length} done`,
    reused > 0 && `${reused} known from before`,
    failed > 0 && `${failed} not solved`,
    cases.some((each) => !hasEnded(each.status) && each.stage === "compiling") && "compiling the solver",
  ]
    .filter(Boolean)
    .join(", ");
}

/** A later stage is planned from the results of the one before, and appears then. */
export function StageProgress({ run }: { run: Run }) {
  return stagesOf(run).map(([label, cases]) => (
    <Group key={label} gap="2px 12px" mt="xs">
      <Text size="sm" flex="0 1 180px" truncate>
        {capital(label)}
      </Text>
      <Progress
        flex="1 1 120px"
        size="sm"
        aria-label={`Progress of ${label}`}
        value={Math.floor((100 * cases.reduce((sum, each) => sum + doneShare(each), 0)) / cases.length)}
      />
      <Text size="xs" c="dimmed" flex="0 1 260px">
        {tally(cases)}
      </Text>
    </Group>
  ));
}

/** Every simulation of a study, each with a link to its 3D view. */
export function Stages({ run }: { run: Run }) {
  const { shown, footer } = useFirstRows(stagesOf(run));
  return (
    <Section title="Simulations" about="Open one to see it in 3D.">
      <Listing label="Simulations">
        <Headings of={["Stage", "Cases"]} />
        <Table.Tbody>
          {shown.map(([label, cases]) => {
            const views = viewsOf(run, cases);
            return (
              <Table.Tr key={label}>
                <Table.Th scope="row">{capital(label)}</Table.Th>
                <Table.Td>
                  <Group gap="4px 18px">
                    {cases.map(({ name, number }) => (
                      <CaseLink key={number} name={name} views={views}>
                        {name}
                      </CaseLink>
                    ))}
                  </Group>
                </Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Listing>
      {footer}
    </Section>
  );
}
