import { Alert, Container } from "@mantine/core";
import { Page } from "./Page";

export function AdminsOnly() {
  return (
    <Page title="Admin">
      <Container size="xs" py="xl">
        <Alert title="This page is for admins">Ask one if you need another project or role.</Alert>
      </Container>
    </Page>
  );
}
