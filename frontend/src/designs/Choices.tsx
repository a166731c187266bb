import { NavLink, Paper } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./Choices.module.css";

/** A list to choose from, beside what has been chosen; on a phone, above it. */
export function ListAndDetail({ list, children }: { list: ReactNode; children: ReactNode }) {
  return (
    <div className={classes.both}>
      <div>{list}</div>
      <div>{children}</div>
    </div>
  );
}

export function Choices({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Paper withBorder bg="dark.6" role="group" aria-label={label} className={classes.list}>
      {children}
    </Paper>
  );
}

interface Props {
  label: ReactNode;
  description: ReactNode;
  icon?: ReactNode;
  chosen: boolean;
  onClick: () => void;
}

export function Choice({ icon, chosen, ...rest }: Props) {
  return <NavLink component="button" className={classes.choice} leftSection={icon} aria-pressed={chosen} {...rest} />;
}
