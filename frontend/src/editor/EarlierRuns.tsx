import { Button, Menu, Text } from "@mantine/core";
import { IconHistory } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { designRunsQuery } from "../designs/queries";
import { KINDS } from "../queue/words";
import { StatusBadge } from "../runs/StatusBadge";
import { counted, dateAndTime } from "../units/format";

export function EarlierRuns({ designId }: { designId: string }) {
  const { data: runs, error } = useQuery(designRunsQuery(designId));
  return (
    <Menu position="bottom-end" shadow="md" width={360}>
      <Menu.Target>
        <Button size="xs" variant="default" leftSection={<IconHistory size={15} />}>
          Earlier runs{runs?.length ? ` (${runs.length})` : ""}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="70dvh" style={{ overflowY: "auto" }}>
        {error && <Menu.Label c="red">{error.message}</Menu.Label>}
        {runs?.length === 0 && <Menu.Label>This design has not been run yet.</Menu.Label>}
        {runs?.map((run) => (
          <Menu.Item
            key={run.id}
            component={Link}
            href={`/runs/${run.id}`}
            rightSection={<StatusBadge status={run.status} />}
          >
            {KINDS[run.kind]} of revision {run.revision}
            <Text size="xs" c="dimmed" lineClamp={1}>
              {dateAndTime(run.created_at)} · {counted(run.case_count, "case")}
            </Text>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
