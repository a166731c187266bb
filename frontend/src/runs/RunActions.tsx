import { Group, Progress, Text } from "@mantine/core";
import { hasEnded, type Run } from "../api/types";
import { RunAction } from "../queue/RunAction";
import { activity } from "../queue/words";

/** The progress of a run that is under way, and for a designer the means to stop it or to try it again. */
export function RunActions({ run, onRetried }: { run: Run; onRetried: () => void }) {
  return (
    <Group gap="xs" wrap="nowrap">
      {!hasEnded(run.status) && (
        <>
          <Progress w={110} value={100 * run.progress} aria-label="Progress of the run" />
          <Text size="xs" c="dimmed">
            {activity(run)}
          </Text>
        </>
      )}
      <RunAction run={run} onRetry={onRetried} />
    </Group>
  );
}
