import { Alert, Anchor, Button, Code, Group, Paper, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { AdminPage } from "../admin/AdminPage";
import { problemAt } from "../api/ApiError";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { dayOf } from "../shell/moments";
import { Pending } from "../shell/Pending";
import { HOSTS, hostsQuery, refreshWebhooks } from "./queries";

export function HostsPage() {
  const { data: hosts, error } = useQuery(hostsQuery);
  const [origin, setOrigin] = useInputState("");
  const allowing = useMutation({
    mutationFn: () => answer(api.POST(HOSTS, { body: { origin } })),
    onSuccess: () => refreshWebhooks().then(() => setOrigin("")),
  });
  const removing = useMutation({
    mutationFn: (id: string) => answer(api.DELETE(`${HOSTS}/{host_id}`, { params: { path: { host_id: id } } })),
    onSuccess: refreshWebhooks,
  });
  return (
    <AdminPage tab="webhooks">
      <Stack>
        <Text size="sm" c="dimmed">
          Designers can send{" "}
          <Anchor component={Link} href="/webhooks" underline="always" inherit>
            a project’s webhooks
          </Anchor>{" "}
          to any path on these hosts, and to no other host. Removing one stops its deliveries at once.
        </Text>
        <Paper withBorder bg="dark.8" p="md">
          <Form action="Allow" state={allowing} fields={["origin"]} onSubmit={allowing.mutate}>
            <TextInput
              label="Host"
              description="With its port, if that is not the usual one. Write http:// only on a network that you trust."
              placeholder="https://erp.example"
              required
              maxLength={300}
              spellCheck={false}
              value={origin}
              onChange={setOrigin}
              error={problemAt(allowing.error, "origin")}
            />
          </Form>
        </Paper>
        {!hosts && <Pending error={error} />}
        {hosts?.length === 0 && <Text c="dimmed">No host is allowed yet, so no webhook can be made.</Text>}
        {removing.error && <Alert color="red">{removing.error.message}</Alert>}
        {hosts?.map((host) => (
          <Group key={host.id} wrap="nowrap" px="md">
            <div style={{ flex: 1, overflowWrap: "anywhere" }}>
              <Code fz="sm">{host.origin}</Code>
              <Text size="xs" c="dimmed" mt={2}>
                Allowed since {dayOf(host.created_at)}
              </Text>
            </div>
            <Button
              variant="subtle"
              color="red"
              size="compact-xs"
              aria-label={`Remove ${host.origin}`}
              onClick={() => removing.mutate(host.id)}
            >
              Remove
            </Button>
          </Group>
        ))}
      </Stack>
    </AdminPage>
  );
}
