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
  /** Shown in place of the error's own words. */
  refusal?: ReactNode;
  disabled?: boolean;
  wide?: boolean;
  danger?: boolean;
  children: ReactNode;
}

/** Fields over a button. Enter sends them, and a refusal that belongs to no field is shown below. */
export function Form({ action, onSubmit, state, fields = [], refusal, disabled, wide, danger, children }: Props) {
  const { isPending, error } = state;
  const isShownAtField = fields.some((key) => problemAt(error, key));
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending && !disabled) onSubmit();
      }}
    >
      <Stack>
        {children}
        {refusal ?? (error && !isShownAtField && <Alert color="red">{error.message}</Alert>)}
        <Group justify="flex-end" grow={wide}>
          <Button type="submit" loading={isPending} disabled={disabled} color={danger ? "red" : undefined}>
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
