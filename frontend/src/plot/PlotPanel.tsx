import { CloseButton, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./Plot.module.css";

interface Props {
  label: string;
  title: string;
  /** Beside the title. */
  controls?: ReactNode;
  readings?: ReactNode;
  error?: Error | null;
  onClose: () => void;
  children: ReactNode;
}

/** The strip under the 3D view that holds a plot. */
export function PlotPanel({ label, title, controls, readings, error, onClose, children }: Props) {
  return (
    <section className={classes.plot} aria-label={label}>
      <Group gap={16} pb={4} wrap="nowrap" align="flex-start">
        <Group gap="4px 16px" flex={1} miw={0} mih={28}>
          <Text component="h2" size="sm" fw={600} truncate>
            {title}
          </Text>
          <Group gap={6} mr="auto">
            {controls}
          </Group>
          {readings}
          {error && (
            <Text size="sm" c="red" role="alert">
              {error.message}
            </Text>
          )}
        </Group>
        <CloseButton aria-label="Close the plot" onClick={onClose} />
      </Group>
      {children}
    </section>
  );
}
