import { Code, PasswordInput, Text } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Form } from "../shell/Form";
import { tokenIn } from "./link";
import { signIn } from "./session";

export function TokenForm() {
  const [pasted, setPasted] = useInputState("");
  const signing = useMutation({ mutationFn: signIn, gcTime: 0 });
  return (
    <Form action="Sign in" wide state={signing} onSubmit={() => signing.mutate({ token: tokenIn(pasted) })}>
      <Text size="sm" c="dimmed">
        Paste the link that <Code>seapen serve</Code> printed, or the value of <Code>SEAPEN_ADMIN_TOKEN</Code>.
      </Text>
      <PasswordInput
        label="Token"
        autoComplete="off"
        autoFocus
        required
        withAsterisk={false}
        value={pasted}
        onChange={setPasted}
      />
    </Form>
  );
}
