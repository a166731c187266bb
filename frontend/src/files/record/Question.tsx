import { Alert, Button, Group } from "@mantine/core";
import { IconHelp } from "@tabler/icons-react";
import type { RecordOptions, Schemas } from "../queries";
import { inPageWords } from "../wording";
import { nameOf } from "./quantities";

interface Props {
  question: Schemas["SiteQuestion"];
  options: RecordOptions;
  onAnswer: (options: RecordOptions) => void;
}

/** An answer is as `current=cm/s` or `HEADING=ignore`, and takes the place of any for the same thing. */
function withAnswer(answers: readonly string[] | undefined, answer: string): string[] {
  const subject = (each: string) => each.slice(0, each.lastIndexOf("="));
  return [...(answers ?? []).filter((each) => subject(each) !== subject(answer)), answer];
}

function inWords(key: string, choice: string): string {
  const [subject, value] = [choice.slice(0, choice.lastIndexOf("=")), choice.slice(choice.lastIndexOf("=") + 1)];
  if (key === "unit") return value;
  if (key === "column") return value === "ignore" ? `Pass over “${subject}”` : nameOf(value);
  return choice === "from" ? "Where it comes from" : "Where it goes towards";
}

export function Question({ question: { key, text, choices }, options, onAnswer }: Props) {
  const answer = (choice: string) =>
    onAnswer({ ...options, [key]: key === "unit" || key === "column" ? withAnswer(options[key], choice) : choice });
  return (
    <Alert
      icon={<IconHelp />}
      title="The file does not say"
      variant="outline"
      bg="dark.6"
      style={{ overflowWrap: "anywhere" }}
    >
      {inPageWords(text)}
      <Group gap="xs" mt="sm">
        {choices.map((choice) => (
          <Button key={choice} size="xs" variant="default" onClick={() => answer(choice)}>
            {inWords(key, choice)}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}
