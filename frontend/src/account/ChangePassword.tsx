import { Alert, PasswordInput, SimpleGrid, Text } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { problemAt } from "../api/ApiError";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { refreshSession, useUser } from "../sign-in/session";

export function ChangePassword() {
  const { username, signs_in_by: way } = useUser();
  const hasOne = way === "password";
  const [current, setCurrent] = useInputState("");
  const [password, setPassword] = useInputState("");
  const saving = useMutation({
    mutationFn: () => answer(api.PUT("/api/v1/me/password", { body: { current, password } })),
    onSuccess: () => {
      setCurrent("");
      setPassword("");
      return refreshSession();
    },
  });
  return (
    <Form
      action={hasOne ? "Change password" : "Set password"}
      state={saving}
      fields={["current", "password"]}
      onSubmit={saving.mutate}
    >
      <Text size="sm" c="dimmed">
        {!hasOne && `You have none yet. Set one to sign in as “${username}” without the link. `}
        Use 12 characters or more. A few words make a good one.
      </Text>
      {/* It tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={username} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        {hasOne && (
          <PasswordInput
            label="Current password"
            autoComplete="current-password"
            value={current}
            onChange={setCurrent}
            error={problemAt(saving.error, "current")}
          />
        )}
        <PasswordInput
          label="New password"
          autoComplete="new-password"
          value={password}
          onChange={setPassword}
          error={problemAt(saving.error, "password")}
        />
      </SimpleGrid>
      {saving.isSuccess && <Alert color="teal">The password is saved, and your other browsers are signed out.</Alert>}
    </Form>
  );
}
