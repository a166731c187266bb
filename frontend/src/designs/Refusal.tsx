import { Alert } from "@mantine/core";
import { ProblemList } from "./ProblemList";

/** Nothing while there is no error. */
export function Refusal({ title, error }: { title: string; error: Error | null }) {
  return (
    error && (
      <Alert color="red" title={title}>
        <ProblemList error={error} />
      </Alert>
    )
  );
}
