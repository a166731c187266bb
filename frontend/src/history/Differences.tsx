import { Badge, Code, Paper, Text } from "@mantine/core";
import type { components } from "../api/schema";
import { Nothing } from "../designs/Nothing";
import classes from "./Differences.module.css";

const COLOURS = { added: "teal", removed: "red", changed: "cyan" };

export function ChangeList({ changes, text }: components["schemas"]["Differences"]) {
  if (changes.length === 0) {
    return (
      <Nothing title="No value differs">{text ? "Only comments or layout do." : "The texts are the same."}</Nothing>
    );
  }
  return (
    <Paper component="ul" withBorder bg="dark.6" aria-label="Changes" className={classes.changes}>
      {changes.map(({ key, kind, words, after }) => (
        <li key={key}>
          <Badge variant="light" color={COLOURS[kind]} w={84}>
            {kind}
          </Badge>
          <div>
            <Text size="sm">{words}</Text>
            <Text size="xs" c="dimmed" ff="monospace">
              {key}
            </Text>
            {kind === "added" && after?.startsWith("{") && <Code className={classes.value}>{after}</Code>}
          </div>
        </li>
      ))}
    </Paper>
  );
}

/** Text as it is, or with `isDiff` a unified diff in colour. */
export function Listing({ label, text, isDiff }: { label: string; text: string; isDiff?: boolean }) {
  const lines = text.trimEnd().split("\n");
  return (
    <Paper
      component="pre"
      withBorder
      bg="dark.8"
      role="region"
      aria-label={label}
      tabIndex={0}
      className={classes.listing}
    >
      {isDiff
        ? lines.map((line, k) => (
            <span key={k} data-mark={k < 2 ? "@" : line[0]}>
              {line}
              {"\n"}
            </span>
          ))
        : text}
    </Paper>
  );
}
