import { Alert } from "@mantine/core";
import type { CaseSummary, Run } from "../api/types";
import { Warnings } from "./Warnings";

/** A study may have hundreds. The list of cases marks them all. */
const MOST_FAILURES = 5;
const EXPIRED =
  "The service removes the motion and the series of old runs. The tables remain. Run the design again to see it move.";

interface Props {
  run: Run;
  /** Of the case on show. */
  summary: CaseSummary | undefined;
  connectionLost: boolean;
  loadError: Error | null;
  expired: boolean;
}

/** The cases' failures, whichever case is on show, and the warnings of that one. */
export function Notices({ run, summary, connectionLost, loadError, expired }: Props) {
  const failed = run.cases.filter((runCase) => runCase.status === "failed").slice(0, MOST_FAILURES);
  const repeatsACase = failed.some(({ error }) => error && run.error?.includes(error));
  const warnings = summary?.warnings.filter((warning) => !failed.some(({ error }) => error === warning)) ?? [];
  const notices = [
    connectionLost && { colour: "yellow", title: "No contact with the service", text: "Trying to reconnect." },
    expired && { colour: "gray", title: "The frames are no longer kept", text: EXPIRED },
    !connectionLost && loadError && { colour: "red", title: "Results could not be loaded", text: loadError.message },
    run.error !== null && !repeatsACase && { colour: "red", title: "The run failed", text: run.error },
    ...failed.map(({ name, error }) => ({ colour: "red", title: `Case ${name} failed`, text: error })),
    warnings.length > 0 && {
      colour: "yellow",
      title: undefined,
      text: <Warnings key={summary?.name} all={warnings} />,
    },
  ];
  return notices.map(
    (notice, k) =>
      notice && (
        <Alert key={k} color={notice.colour} title={notice.title} p="xs" styles={{ message: { fontSize: 13 } }}>
          {notice.text}
        </Alert>
      ),
  );
}
