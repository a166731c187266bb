import { Alert } from "@mantine/core";
import { ApiError } from "../api/ApiError";

/** The engine's advice names the command's options and the design's keys. The page has a field for each. */
const FIELDS: [RegExp, string][] = [
  // First, while the options are still there to be found. A question's buttons are its answers.
  [/ Answer with --.*/g, ""],
  [/--column "?([^"]+=[^"]+?)"/g, "the column meaning “$1”"],
  [/--column (\w+=\w+)/g, "the column meaning “$1”"],
  [/--unit says otherwise/g, "Set its unit if that is wrong"],
  [/--unit/g, "the unit that is set"],
  [/--fit-current/g, "“Fit the current's extremes”"],
  [/--depth/g, "“Depth of the current”"],
  [/add `values: depth` if they are positive down, or `values: elevation` if positive up/gi, "Say what the values are"],
  [/`values: depth`/g, "“Depths” as the values"],
  [/`coordinates: degrees`/g, "“Longitude and latitude” as the coordinates"],
  [/`([^`]*)`/g, "“$1”"],
];

export function inPageWords(text: string): string {
  return FIELDS.reduce((words, [option, field]) => words.replace(option, field), text);
}

/** Nothing while there is no error. */
export function Unreadable({ title, error }: { title: string; error: Error | null }) {
  if (!error) return null;
  const problems = error instanceof ApiError ? error.problems : [];
  const causes = problems.map(({ line, key, message }) =>
    [line && `Line ${line}`, key, message].filter(Boolean).join(": "),
  );
  return (
    <Alert color="red" title={title} style={{ overflowWrap: "anywhere", whiteSpace: "pre-line" }}>
      {inPageWords(causes.join("\n") || error.message)}
    </Alert>
  );
}
