import { Badge, Container, Group, Paper, Stack, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import { Page } from "../shell/Page";
import { ROLES } from "../sign-in/roles";
import { useUser } from "../sign-in/session";
import { ChangePassword } from "./ChangePassword";
import { Tokens } from "./Tokens";

export function AccountPage() {
  const user = useUser();
  const projects = user.projects.map(({ name }) => name).join(", ") || "none yet. Ask an admin to add you to one";
  return (
    <Page title="Account">
      <Container size="sm" py="lg">
        <Stack>
          <Section title={user.name}>
            <Group gap="xs">
              <Badge variant="light">{ROLES[user.role].label}</Badge>
              <Text size="sm">{user.username}</Text>
            </Group>
            <Text size="sm" c="dimmed">
              {user.role === "admin" ? "As an admin, you belong to every project." : `Your projects: ${projects}.`}
            </Text>
          </Section>
          <Section title="Password">
            {user.signs_in_by === "single_sign_on" ? (
              <Text size="sm" c="dimmed">
                You use single sign-on, so your provider keeps your password.
              </Text>
            ) : (
              <ChangePassword />
            )}
          </Section>
          <Section title="API tokens">
            <Tokens />
          </Section>
        </Stack>
      </Container>
    </Page>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Paper component="section" withBorder bg="dark.8" p="md" style={{ overflowWrap: "anywhere" }}>
      <Stack gap="sm">
        <Title order={2} size="h5">
          {title}
        </Title>
        {children}
      </Stack>
    </Paper>
  );
}
