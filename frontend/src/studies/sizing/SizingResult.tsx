import { Alert, Anchor, Button, Group, Table, Text } from "@mantine/core";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { Link } from "wouter";
import { answer, api } from "../../api/client";
import type { Run } from "../../api/types";
import { Pending } from "../../shell/Pending";
import { useCanEdit } from "../../sign-in/useCanEdit";
import { significant } from "../../units/format";
import { sizingQuery, startStudy } from "../queries";
import { Remarks } from "../shared/Remarks";
import { Headings, Listing, NUMBER, SCREEN_ONLY, Section } from "../shared/Sheet";
import { StartForm } from "../shared/StartForm";
import { VerdictResult } from "../verdict/VerdictResult";

function Apply({ run, isLatest }: { run: Run; isLatest: boolean }) {
  const queryClient = useQueryClient();
  const apply = useMutation({
    mutationFn: () =>
      answer(api.POST("/api/v1/runs/{run_id}/sizing/revision", { params: { path: { run_id: run.id } } })),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ["designs"] }),
  });
  if (apply.data) {
    return (
      <StartForm label="Assess the new revision" start={() => startStudy(run.design_id, "assessment")}>
        <Text size="sm" role="status">
          Saved as{" "}
          <Anchor component={Link} href={`/designs/${run.design_id}`} inherit underline="always">
            revision {apply.data.revision}
          </Anchor>
          . Assess it to bring the dashboard up to date; its cases are not computed again.
        </Text>
      </StartForm>
    );
  }
  return (
    <Group>
      <Button loading={apply.isPending} disabled={!isLatest} onClick={() => apply.mutate()}>
        Apply as a new revision
      </Button>
      {apply.error && (
        <Alert color="red" title="It was not applied">
          {apply.error.message}
        </Alert>
      )}
    </Group>
  );
}

export function SizingResult({ run, isLatest }: { run: Run; isLatest: boolean }) {
  const { data: sizing, error } = useQuery(sizingQuery(run));
  const canEdit = useCanEdit();
  if (!sizing) return <Pending error={error} />;
  const { changes, notes } = sizing;
  const [before, after] = (["mass_before", "mass_after"] as const).map((key) =>
    changes.reduce((sum, change) => sum + change[key], 0),
  );
  const differs = changes.some((change) => change.before !== change.after);
  const about = differs
    ? `These lines become ${significant(Math.abs(after - before))} kg ${after < before ? "lighter" : "heavier"} in all.`
    : "No size changes.";
  const round = run.cases.filter((each) => each.group.startsWith(sizing.round_label));
  return (
    <>
      <Section title="Before and after" about={about}>
        <Listing label="Sizes" least={620}>
          <Headings of={["Line type", "Before", "After", ">Length, m", ">Mass before, kg", ">Mass after, kg"]} />
          <Table.Tbody>
            {changes.map((change) => (
              <Table.Tr key={change.line_type}>
                <Table.Th scope="row">{change.line_type}</Table.Th>
                <Table.Td>{change.before}</Table.Td>
                {change.before === change.after ? (
                  <Table.Td c="dimmed">as before</Table.Td>
                ) : (
                  <Table.Td fw={650}>{change.after}</Table.Td>
                )}
                {[change.length, change.mass_before, change.mass_after].map((value, k) => (
                  <Table.Td key={k} className={NUMBER}>
                    {significant(value)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Listing>
        <Remarks of={notes} />
        {canEdit && differs && (
          <div className={SCREEN_ONLY} style={{ marginTop: 12 }}>
            <Apply run={run} isLatest={isLatest} />
          </div>
        )}
      </Section>
      <VerdictResult run={run} cases={round} qualifier={differs ? "with the new sizes" : undefined} />
    </>
  );
}
