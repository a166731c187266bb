import { Alert, List, Paper, Table, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";

export function Section({ title, about, children }: { title: string; about?: string; children: ReactNode }) {
  return (
    <Paper component="section" aria-label={title} withBorder bg="dark.6" p="md" miw={0}>
      <Title order={3} size="h5" mb={about ? 0 : "xs"}>
        {title}
      </Title>
      {about && (
        <Text size="xs" c="dimmed" mb="xs">
          {about}
        </Text>
      )}
      {children}
    </Paper>
  );
}

/** One that may be wider than the page, and can then be scrolled by keyboard too. */
export function WideTable({ label, head, rows }: { label: string; head: ReactNode[]; rows: ReactNode[][] }) {
  return (
    <div role="group" aria-label={label} tabIndex={0} style={{ overflowX: "auto" }}>
      <Table aria-label={label} data={{ head, body: rows }} tabularNums verticalSpacing={5} />
    </div>
  );
}

export function Warnings({ title, items }: { title: string; items: string[] }) {
  if (items.length === 0) return null;
  return (
    <Alert color="yellow" title={title} role="status">
      <List size="sm" spacing={4} aria-label={title} style={{ overflowWrap: "anywhere" }}>
        {items.map((item, k) => (
          <List.Item key={k}>{item}</List.Item>
        ))}
      </List>
    </Alert>
  );
}
