import { Button, Center, Group, Paper, Select, Text } from "@mantine/core";
import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { Pending } from "../shell/Pending";
import { AdminPage } from "./AdminPage";
import { AuditTable } from "./AuditTable";
import { usersQuery } from "./queries";

const PAGE = 50;

export function AuditPage() {
  const { data: users = [] } = useQuery(usersQuery);
  const [chosen, setChosen] = useState("");
  const { data, error, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery({
    queryKey: ["audit", chosen],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: after }) =>
      answer(api.GET("/api/v1/admin/audit", { params: { query: { user: chosen || undefined, after, limit: PAGE } } })),
    getNextPageParam: ({ next }) => next,
  });
  const entries = data?.pages.flatMap(({ items }) => items);
  return (
    <AdminPage tab="audit">
      <Group justify="space-between" mb="md">
        <Text size="sm" c="dimmed" flex="1 1 320px">
          Every change and sign-in, the newest first, in your time zone. Nobody can edit it.
        </Text>
        <Select
          aria-label="Whose entries"
          searchable
          allowDeselect={false}
          value={chosen || "*"}
          onChange={(id) => setChosen(id && id !== "*" ? id : "")}
          data={[
            { value: "*", label: "Everybody" },
            ...users.map(({ id, name, username }) => ({ value: id, label: `${name} (${username})` })),
          ]}
        />
      </Group>
      {entries?.length === 0 && <Text c="dimmed">This user has not signed in or changed anything yet.</Text>}
      {entries && entries.length > 0 && (
        <Paper withBorder bg="dark.8">
          <AuditTable entries={entries} />
        </Paper>
      )}
      {(!entries || error) && <Pending error={error} />}
      {hasNextPage && (
        <Center mt="md">
          <Button variant="default" loading={isFetchingNextPage} onClick={() => void fetchNextPage()}>
            Show earlier entries
          </Button>
        </Center>
      )}
    </AdminPage>
  );
}
