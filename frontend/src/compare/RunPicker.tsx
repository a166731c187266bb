import { Button, Checkbox, NavLink, Stack, Text } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import type { components } from "../api/schema";
import { KINDS } from "../queue/words";
import { StatusBadge } from "../runs/StatusBadge";
import { Pending } from "../shell/Pending";
import { counted, dateAndTime } from "../units/format";

type Item = components["schemas"]["RunItem"];

interface Props {
  /** The run on the other side. */
  beside: Item;
  onPick: (runId: string) => void;
}

/** The runs of the same design, or of all, the newest first. */
export function RunPicker({ beside, onPick }: Props) {
  const [everywhere, setEverywhere] = useState(false);
  const runs = useInfiniteQuery({
    queryKey: ["runs", "to compare", everywhere || beside.design_id],
    queryFn({ pageParam: after }): Promise<{ items: Item[]; next?: string | null }> {
      const query = { after, limit: 20 };
      const path = { design_id: beside.design_id };
      return everywhere
        ? answer(api.GET("/api/v1/runs", { params: { query } }))
        : answer(api.GET("/api/v1/designs/{design_id}/runs", { params: { path, query } }));
    },
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next,
    gcTime: 0,
  });
  const items = runs.data?.pages
    .flatMap((page) => page.items)
    .filter((run) => run.case_count > (run.id === beside.id ? 1 : 0));
  return (
    <Stack gap="sm">
      <Checkbox label="Runs of every design" checked={everywhere} onChange={() => setEverywhere(!everywhere)} />
      {!items && <Pending error={runs.error} />}
      {items?.length === 0 && <Text c="dimmed">There is no other run yet. Change the design and run it again.</Text>}
      <div role="group" aria-label="Runs">
        {items?.map((run) => (
          <NavLink
            key={run.id}
            component="button"
            style={{ borderRadius: 6 }}
            label={
              run.id === beside.id ? "Another case of the same run" : `${run.design_name}, revision ${run.revision}`
            }
            description={`${dateAndTime(run.created_at)}, ${KINDS[run.kind].toLowerCase()} of ${counted(run.case_count, "case")}`}
            rightSection={<StatusBadge status={run.status} />}
            onClick={() => onPick(run.id)}
          />
        ))}
      </div>
      {runs.hasNextPage && (
        <Button variant="default" size="xs" loading={runs.isFetchingNextPage} onClick={() => void runs.fetchNextPage()}>
          Show older runs
        </Button>
      )}
    </Stack>
  );
}
