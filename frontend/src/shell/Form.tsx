import { Alert, Button, Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { problemAt } from "../api/ApiError";

interface Props {
  /** The button's words. */
  action: string;
  onSubmit: () => void;
  state: { isPending: boolean; error: Error | null };
  /** The keys whose problems the fields show themselves. */
  fields?: string[];
  wide?: boolean;
  danger?: boolean;
  children: ReactNode;
}

/** Fields over a button. Enter sends them, and a refusal that belongs to no field is shown below. */
export function Form({ action, onSubmit, state: { isPending, error }, fields = [], wide, danger, children }: Props) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) onSubmit();
      }}
    >
      <Stack>
        {children}
        {error && !fields.some((key) => problemAt(error, key)) && <Alert color="red">{error.message}</Alert>}
        <Group justify="flex-end" grow={wide}>
          <Button type="submit" loading={isPending} color={danger ? "red" : undefined}>
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
