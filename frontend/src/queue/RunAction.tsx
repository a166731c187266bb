import { Button, Text } from "@mantine/core";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { hasEnded } from "../api/types";
import { useCanEdit } from "../sign-in/useCanEdit";
import type { RunItem } from "../studies/shared/types";
import { RUN_LISTS } from "./queries";

/** Cancel for a run that is under way, and retry for one that stopped short. */
export function RunAction({ run, onRetry }: { run: Pick<RunItem, "id" | "status">; onRetry?: () => void }) {
  const queryClient = useQueryClient();
  const act = useMutation({
    async mutationFn(action: "cancel" | "retry") {
      await answer(api.POST(`/api/v1/runs/{run_id}/${action}`, { params: { path: { run_id: run.id } } }));
      if (action === "retry") onRetry?.();
    },
    onSettled: () => queryClient.invalidateQueries({ queryKey: RUN_LISTS }),
  });
  if (!useCanEdit() || run.status === "done") return null;
  const ended = hasEnded(run.status);
  return (
    <div>
      <Button
        size="xs"
        variant="default"
        loading={act.isPending}
        onClick={() => act.mutate(ended ? "retry" : "cancel")}
      >
        {ended ? "Retry" : "Cancel run"}
      </Button>
      {act.error && (
        <Text size="xs" c="red.4" role="alert" maw={260}>
          {act.error.message}
        </Text>
      )}
    </div>
  );
}
