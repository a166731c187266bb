import { Alert, Anchor, Button, Center, Divider, Paper, Stack, Title } from "@mantine/core";
import { useState } from "react";
import { Logo } from "../shell/Logo";
import { rememberPage } from "./link";
import { PasswordForm } from "./PasswordForm";
import type { Session } from "./session";
import { TokenForm } from "./TokenForm";

export function SignInPage({ session }: { session: Session }) {
  const [byLink, setByLink] = useState(false);
  return (
    <Center component="main" mih="100dvh" p="md">
      <title>Sign in · Seapen</title>
      <Paper withBorder p="xl" w={420} bg="dark.8">
        <Stack>
          <Logo />
          <Title order={1} size="h3">
            Sign in
          </Title>
          {session.failure && <Alert color="red">{session.failure}</Alert>}
          {session.single_sign_on && (
            <>
              <Button component="a" href="api/v1/session/oidc" onClick={rememberPage}>
                Continue with {session.single_sign_on}
              </Button>
              <Divider label="or" />
            </>
          )}
          {byLink ? <TokenForm /> : <PasswordForm />}
          <Anchor component="button" type="button" size="sm" onClick={() => setByLink(!byLink)}>
            {byLink ? "Use a password" : "Setting this service up? Use its link or token"}
          </Anchor>
        </Stack>
      </Paper>
    </Center>
  );
}
