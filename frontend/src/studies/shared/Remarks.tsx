import { List } from "@mantine/core";

/** Reasons, warnings or notes. */
export function Remarks({ of }: { of: string[] }) {
  if (of.length === 0) return null;
  return (
    <List size="sm" spacing={3} my={6} style={{ overflowWrap: "anywhere" }}>
      {of.map((remark, k) => (
        <List.Item key={k}>{remark}</List.Item>
      ))}
    </List>
  );
}
