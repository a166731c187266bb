import { ActionIcon, Button, Group, Stack } from "@mantine/core";
import { IconPlus, IconX } from "@tabler/icons-react";
import type { ReactNode } from "react";

interface Props<Row> {
  /** Of one row, as "variation". */
  noun: string;
  rows: Row[];
  most: number;
  blank: (last?: Row) => Row;
  onChange: (rows: Row[]) => void;
  children: (row: Row, change: (changes: Partial<Row>) => void) => ReactNode;
}

/** A list of like entries in a form, which always has at least one. */
export function Rows<Row>({ noun, rows, most, blank, onChange, children }: Props<Row>) {
  return (
    <Stack gap="xs" align="start">
      {rows.map((row, k) => (
        <Group
          key={k}
          role="group"
          aria-label={`${noun} ${k + 1}`}
          gap="xs"
          align="end"
          w="100%"
          pb="sm"
          style={{ borderBottom: "1px solid var(--rule)" }}
        >
          {children(row, (changes) => onChange(rows.with(k, { ...row, ...changes })))}
          <ActionIcon
            variant="subtle"
            color="gray"
            size="input-sm"
            aria-label={`Remove ${noun} ${k + 1}`}
            disabled={rows.length === 1}
            onClick={() => onChange(rows.toSpliced(k, 1))}
          >
            <IconX size={16} />
          </ActionIcon>
        </Group>
      ))}
      <Button
        size="xs"
        variant="default"
        leftSection={<IconPlus size={14} />}
        disabled={rows.length >= most}
        onClick={() => onChange([...rows, blank(rows.at(-1))])}
      >
        Add a {noun}
      </Button>
    </Stack>
  );
}
