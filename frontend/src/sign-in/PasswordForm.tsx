import { PasswordInput, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Form } from "../shell/Form";
import { signIn } from "./session";

export function PasswordForm() {
  const [username, setUsername] = useInputState("");
  const [password, setPassword] = useInputState("");
  const signing = useMutation({ mutationFn: signIn, gcTime: 0 });
  return (
    <Form action="Sign in" wide state={signing} onSubmit={() => signing.mutate({ username, password })}>
      <TextInput
        label="Username"
        name="username"
        autoComplete="username"
        autoCapitalize="none"
        autoFocus
        required
        withAsterisk={false}
        value={username}
        onChange={setUsername}
      />
      <PasswordInput
        label="Password"
        name="password"
        description="An admin can give you a new one if it is lost."
        inputWrapperOrder={["label", "input", "description"]}
        autoComplete="current-password"
        required
        withAsterisk={false}
        value={password}
        onChange={setPassword}
      />
    </Form>
  );
}
