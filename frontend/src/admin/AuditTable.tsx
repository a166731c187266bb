import { Anchor, Table, Text } from "@mantine/core";
import { Link } from "wouter";
import type { components } from "../api/schema";
import { secondOf } from "../shell/moments";
import { useProjects } from "../sign-in/useProjects";

type Entry = components["schemas"]["AuditEntry"];

export function AuditTable({ entries }: { entries: Entry[] }) {
  const projects = new Map(useProjects().map(({ id, name }) => [id, name]));
  return (
    <Table aria-label="Audit trail" verticalSpacing="xs" horizontalSpacing="sm">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>When and who</Table.Th>
          <Table.Th>What</Table.Th>
          <Table.Th visibleFrom="sm" w={170}>
            Project
          </Table.Th>
          <Table.Th visibleFrom="sm">From</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody style={{ verticalAlign: "top" }}>
        {entries.map((entry) => (
          <Table.Tr key={entry.id}>
            <Table.Td w={{ base: "45%", sm: 220 }} style={{ overflowWrap: "anywhere" }}>
              <Text size="sm">{secondOf(entry.at)}</Text>
              <Text size="xs" c="dimmed">
                {entry.user_name ?? (entry.address ? "Not signed in" : "The service")}
              </Text>
            </Table.Td>
            <Table.Td style={{ overflowWrap: "anywhere" }}>
              <What entry={entry} />
            </Table.Td>
            <Table.Td visibleFrom="sm">{entry.project_id && (projects.get(entry.project_id) ?? "Deleted")}</Table.Td>
            <Table.Td visibleFrom="sm" c="dimmed">
              {entry.address}
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

function What({ entry: { action, target, detail } }: { entry: Entry }) {
  const words = action.charAt(0).toUpperCase() + action.slice(1).replaceAll("_", " ");
  const page = /\/api\/v1(\/(?:designs|runs)\/\w+)/.exec(target ?? "")?.[1];
  return (
    <>
      {page ? (
        <Anchor component={Link} href={page} size="sm">
          {words}
        </Anchor>
      ) : (
        <Text size="sm" c={action === "sign_in_failed" ? "orange" : undefined}>
          {words}
        </Text>
      )}
      <Text size="xs" c="dimmed">
        {detail ?? target?.replace("/api/v1", "")}
      </Text>
    </>
  );
}
