import { Alert, Anchor } from "@mantine/core";
import type { InputProblem } from "../api/types";
import { plain } from "../forms/words";
import { counted } from "../units/format";
import classes from "./Editor.module.css";
import type { Selection } from "./useSelection";

interface Props {
  title: string | undefined;
  problems: readonly InputProblem[];
  /** Shown if it names no problems, as when the service is away. */
  error: Error | null;
  selection: Selection;
  inText: boolean;
}

/** Every problem of the design, each with a way to its field or its line. */
export function ProblemLinks({ title, problems, error, selection, inText }: Props) {
  if (problems.length === 0 && !error) return null;
  const heading = problems.length > 0 ? counted(problems.length, "problem") : "The design could not be checked";
  return (
    <Alert className={classes.notice} color="red" p="xs" title={title ?? heading}>
      {problems.length === 0 ? (
        error?.message
      ) : (
        <ul aria-label="Problems" className={classes.problems}>
          {problems.map(({ line, key, message }, k) => (
            <li key={k}>
              {inText && line !== null ? (
                <Anchor component="button" inherit onClick={() => selection.showLine(line)}>
                  Line {line} {key}
                </Anchor>
              ) : (
                <Anchor component="button" inherit onClick={() => selection.showField(key)}>
                  {key || "Design"}
                </Anchor>
              )}{" "}
              {/* The field has the advice, in its own unit. */}
              {inText ? message : plain(message).replace(" in SI units", "")}
            </li>
          ))}
        </ul>
      )}
    </Alert>
  );
}
