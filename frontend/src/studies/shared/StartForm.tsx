import { Alert, Button, Group, Stack, Text } from "@mantine/core";
import { IconPlayerPlay } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { ProblemList } from "../../designs/ProblemList";

interface Props {
  label: string;
  /** How much work it is. */
  size?: string;
  disabled?: boolean;
  /** May throw an error whose message is for the user. */
  start: () => Promise<{ id: string }>;
  children?: ReactNode;
}

/** Starts a run and opens it. A refusal is shown beside the button, and what was typed stays. */
export function StartForm({ label, size, disabled, start, children }: Props) {
  const [, navigate] = useLocation();
  const starting = useMutation({ mutationFn: start });
  return (
    <Stack
      component="form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!starting.isPending) starting.mutate(undefined, { onSuccess: ({ id }) => navigate(`/runs/${id}`) });
      }}
    >
      {children}
      {starting.error && (
        <Alert color="red" title="It was not started">
          <ProblemList error={starting.error} />
        </Alert>
      )}
      <Group gap="sm">
        <Button
          type="submit"
          leftSection={<IconPlayerPlay size={16} />}
          loading={starting.isPending}
          disabled={disabled}
        >
          {label}
        </Button>
        <Text size="sm" c="dimmed">
          {size}
        </Text>
      </Group>
    </Stack>
  );
}
