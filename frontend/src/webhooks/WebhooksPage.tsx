import { Anchor, Button, Container, Group, Modal, NativeSelect, Stack, Text } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { IconPlus } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { useUser } from "../sign-in/session";
import { NewWebhook } from "./NewWebhook";
import { webhooksQuery } from "./queries";
import { WebhookCard } from "./WebhookCard";

export function WebhooksPage() {
  const { projects, role } = useUser();
  const [projectId, setProjectId] = useInputState(projects[0]?.id ?? "");
  const [creating, { open, close }] = useDisclosure();
  return (
    <Page title="Webhooks">
      <Container py="lg">
        <Stack>
          <Text size="sm" c="dimmed">
            A webhook tells another system whenever a run of the project ends. It goes only to{" "}
            {role === "admin" ? (
              <Anchor component={Link} href="/admin/webhooks" underline="always" inherit>
                a host that an admin has allowed
              </Anchor>
            ) : (
              "a host that an admin has allowed"
            )}
            .
          </Text>
          {role === "viewer" || !projectId ? (
            <Text>Only a project’s designers see its webhooks. Ask an admin if you need to.</Text>
          ) : (
            <>
              <Group justify="space-between" align="flex-end">
                <NativeSelect
                  label="Project"
                  flex="1 1 160px"
                  maw={320}
                  data={projects.map(({ id, name }) => ({ value: id, label: name }))}
                  value={projectId}
                  onChange={setProjectId}
                />
                <Button leftSection={<IconPlus size={16} />} onClick={open}>
                  New webhook
                </Button>
              </Group>
              <Webhooks projectId={projectId} />
            </>
          )}
        </Stack>
      </Container>
      <Modal opened={creating} onClose={close} title="New webhook" closeOnClickOutside={false}>
        <NewWebhook projectId={projectId} onDone={close} />
      </Modal>
    </Page>
  );
}

function Webhooks({ projectId }: { projectId: string }) {
  const { data: webhooks, error } = useQuery(webhooksQuery(projectId));
  if (!webhooks) return <Pending error={error} />;
  if (webhooks.length === 0) return <Text c="dimmed">This project has none yet. Choose New webhook to add one.</Text>;
  return webhooks.map((webhook) => <WebhookCard key={webhook.id} projectId={projectId} webhook={webhook} />);
}
