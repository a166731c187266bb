import { Anchor, Badge, Group, Table, Text, VisuallyHidden } from "@mantine/core";
import { Link } from "wouter";
import type { DesignListItem } from "../api/types";
import { readDraft } from "../editor/drafts";
import { StatusBadge } from "../runs/StatusBadge";
import { useUser } from "../sign-in/session";
import { useProjects } from "../sign-in/useProjects";
import { counted, dateAndTime } from "../units/format";
import { DesignMenu } from "./DesignMenu";

function LastRun({ design: { last_run: run, revision } }: { design: DesignListItem }) {
  if (!run) {
    return (
      <Text size="sm" c="dimmed">
        Not run yet
      </Text>
    );
  }
  return (
    <Group gap="xs">
      <StatusBadge status={run.status} />
      <Anchor component={Link} href={`/runs/${run.id}`} size="sm">
        {run.revision === revision ? "View" : `View (older revision ${run.revision})`}
      </Anchor>
    </Group>
  );
}

export function DesignTable({ designs }: { designs: DesignListItem[] }) {
  const userId = useUser().id;
  const projects = useProjects();
  const projectOf = (design: DesignListItem) => projects.find(({ id }) => id === design.project_id)?.name;
  return (
    <Table aria-label="Designs" verticalSpacing="sm" horizontalSpacing="sm" highlightOnHover>
      <Table.Thead c="dimmed">
        <Table.Tr>
          <Table.Th>Design</Table.Th>
          <Table.Th visibleFrom="sm">Saved</Table.Th>
          <Table.Th>Last run</Table.Th>
          <Table.Th w={48}>
            <VisuallyHidden>Actions</VisuallyHidden>
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {designs.map((design) => (
          <Table.Tr key={design.id}>
            <Table.Td>
              <Group gap="xs">
                <Anchor component={Link} href={`/designs/${design.id}`} fw={600} style={{ overflowWrap: "anywhere" }}>
                  {design.name}
                </Anchor>
                {readDraft(userId, design.id) && (
                  <Badge color="yellow" variant="light" size="sm">
                    Unsaved changes
                  </Badge>
                )}
              </Group>
              <Text size="xs" c="dimmed">
                {projects.length > 1 && `${projectOf(design) ?? "Another project"} · `}
                {design.cages > 0 && `${counted(design.cages, "cage")} · `}
                {counted(design.cases, "case")} · revision {design.revision}
              </Text>
            </Table.Td>
            <Table.Td visibleFrom="sm" c="dimmed">
              {dateAndTime(design.updated_at)}
              {design.author && <Text size="xs">by {design.author}</Text>}
            </Table.Td>
            <Table.Td>
              <LastRun design={design} />
            </Table.Td>
            <Table.Td>
              <DesignMenu design={design} />
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
