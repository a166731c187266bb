import { Alert, Button, Group, Modal, Paper, Stack, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { queryClient } from "../api/queryClient";
import { Form } from "../shell/Form";
import { dayOf } from "../shell/moments";
import { Deliveries } from "./Deliveries";
import { refreshWebhooks, WEBHOOK, webhooksQuery, type Webhook } from "./queries";

export function WebhookCard({ projectId, webhook }: { projectId: string; webhook: Webhook }) {
  const path = { project_id: projectId, webhook_id: webhook.id };
  const [asking, { open, close }] = useDisclosure();
  const pinging = useMutation({
    mutationFn: () => answer(api.POST(`${WEBHOOK}/pings`, { params: { path } })),
    onSuccess: refreshWebhooks,
  });
  const removing = useMutation({
    mutationFn: () => answer(api.DELETE(WEBHOOK, { params: { path } })),
    onSuccess: () => queryClient.invalidateQueries(webhooksQuery(projectId)),
  });
  return (
    <Paper component="section" aria-label={webhook.url} withBorder bg="dark.8" p="md">
      <Stack gap="sm" style={{ overflowWrap: "anywhere" }}>
        <Group gap="xs" align="flex-start">
          <div style={{ flex: "1 1 260px" }}>
            <Title order={2} size="h6" ff="monospace">
              {webhook.url}
            </Title>
            <Text size="xs" c="dimmed">
              Added by {webhook.created_by}, {dayOf(webhook.created_at)}
            </Text>
          </div>
          <Button variant="default" size="xs" loading={pinging.isPending} onClick={() => pinging.mutate()}>
            Send a ping
          </Button>
          <Button variant="subtle" color="red" size="xs" onClick={open}>
            Remove
          </Button>
        </Group>
        {pinging.error && <Alert color="red">{pinging.error.message}</Alert>}
        <Deliveries path={path} />
      </Stack>
      <Modal opened={asking} onClose={close} title="Remove the webhook?">
        <Form action="Remove" danger state={removing} onSubmit={removing.mutate}>
          <Text size="sm">Its secret and its deliveries go with it. Those that are pending are not sent.</Text>
        </Form>
      </Modal>
    </Paper>
  );
}
