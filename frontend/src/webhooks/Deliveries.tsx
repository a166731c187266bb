import { Alert, Anchor, Badge, Button, Group, Table, Text } from "@mantine/core";
import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { Link } from "wouter";
import { answer, api } from "../api/client";
import { secondOf } from "../shell/moments";
import { Pending } from "../shell/Pending";
import { deliveriesQuery, refreshWebhooks, WEBHOOK, type Delivery, type WebhookPath } from "./queries";

const COLOURS = { pending: "yellow", delivered: "teal", failed: "red" };

export function Deliveries({ path }: { path: WebhookPath }) {
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery(deliveriesQuery(path));
  const retrying = useMutation({
    mutationFn: (id: string) =>
      answer(api.POST(`${WEBHOOK}/deliveries/{delivery_id}/retry`, { params: { path: { ...path, delivery_id: id } } })),
    onSettled: refreshWebhooks,
  });
  if (!data) return <Pending error={error} />;
  const deliveries = data.pages.flatMap(({ items }) => items);
  const failure = retrying.error ?? error;
  if (deliveries.length === 0) {
    return (
      <Text size="sm" c="dimmed">
        Nothing has been sent in the last 30 days. Send a ping to try the receiver.
      </Text>
    );
  }
  return (
    <>
      {failure && <Alert color="red">{failure.message}</Alert>}
      <Table aria-label="Deliveries" layout="fixed" verticalSpacing="xs">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Event</Table.Th>
            <Table.Th>Delivery</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody style={{ verticalAlign: "top" }}>
          {deliveries.map((delivery) => (
            <Row key={delivery.id} delivery={delivery} onRetry={() => retrying.mutate(delivery.id)} />
          ))}
        </Table.Tbody>
      </Table>
      {hasNextPage && (
        <Button variant="subtle" size="xs" onClick={() => void fetchNextPage()}>
          Show earlier deliveries
        </Button>
      )}
    </>
  );
}

function Row({ delivery, onRetry }: { delivery: Delivery; onRetry: () => void }) {
  const { event, status, attempts, outcome, due_at: due } = delivery;
  const run = event.data;
  return (
    <Table.Tr>
      <Table.Td>
        {run ? (
          <Anchor component={Link} href={`/runs/${run.id}`} size="sm">
            {run.design_name}: {run.kind} {run.status}
          </Anchor>
        ) : (
          "Ping"
        )}
        <Text size="xs" c="dimmed">
          {secondOf(event.timestamp)}
        </Text>
      </Table.Td>
      <Table.Td>
        <Group gap="xs" mb={2}>
          <Badge color={COLOURS[status]} variant="light" size="sm">
            {status}
          </Badge>
          {status !== "delivered" && outcome && (
            <Button variant="subtle" size="compact-xs" onClick={onRetry}>
              Try now
            </Button>
          )}
        </Group>
        <Text size="xs" c="dimmed">
          {outcome} {attempts > 1 && `Tried ${attempts} times.`} {due && outcome && `Next try: ${secondOf(due)}.`}
        </Text>
      </Table.Td>
    </Table.Tr>
  );
}
