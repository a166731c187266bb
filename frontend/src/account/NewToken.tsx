import { Button, NativeSelect, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { problemAt } from "../api/ApiError";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { Secret } from "../shell/Secret";
import { refreshTokens } from "./queries";

const LIVES = [
  { value: "30", label: "In 30 days" },
  { value: "90", label: "In 90 days" },
  { value: "365", label: "In a year" },
  { value: "", label: "Never" },
];

export function NewToken({ onDone }: { onDone: () => void }) {
  const [name, setName] = useInputState("");
  const [days, setDays] = useInputState("90");
  const making = useMutation({
    mutationFn: () => answer(api.POST("/api/v1/me/tokens", { body: { name, expires_in_days: Number(days) || null } })),
    onSuccess: refreshTokens,
    gcTime: 0,
  });
  if (making.data) {
    return (
      <Stack>
        <Text size="sm">Copy it now. It is never shown again.</Text>
        <Secret text={making.data.token} />
        <Button onClick={onDone}>Done</Button>
      </Stack>
    );
  }
  return (
    <Form action="Make the token" state={making} fields={["name"]} onSubmit={making.mutate}>
      <TextInput
        label="Name"
        description="What will use it, so that you know which to revoke."
        data-autofocus
        required
        maxLength={100}
        value={name}
        onChange={setName}
        error={problemAt(making.error, "name")}
      />
      <NativeSelect label="Expires" data={LIVES} value={days} onChange={setDays} />
    </Form>
  );
}
