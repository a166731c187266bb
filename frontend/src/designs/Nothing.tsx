import { Paper, Text } from "@mantine/core";
import type { ReactNode } from "react";

/** In place of a list that is empty: why, and what to do. */
export function Nothing({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Paper
      withBorder
      px="md"
      py={48}
      ta="center"
      role="status"
      style={{ borderStyle: "dashed", overflowWrap: "anywhere" }}
    >
      <Text fw={600}>{title}</Text>
      <Text c="dimmed" size="sm" maw={460} mx="auto" mt={4}>
        {children}
      </Text>
    </Paper>
  );
}
