import { Button, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { problemAt } from "../api/ApiError";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { Secret } from "../shell/Secret";
import { refreshWebhooks, WEBHOOKS } from "./queries";

export function NewWebhook({ projectId, onDone }: { projectId: string; onDone: () => void }) {
  const [url, setUrl] = useInputState("");
  const adding = useMutation({
    mutationFn: () => answer(api.POST(WEBHOOKS, { params: { path: { project_id: projectId } }, body: { url } })),
    onSuccess: refreshWebhooks,
    gcTime: 0,
  });
  return adding.data ? (
    <Stack>
      <Text size="sm">The receiver checks each delivery with this secret. Copy it now: it is never shown again.</Text>
      <Secret text={adding.data.secret} />
      <Button onClick={onDone}>Done</Button>
    </Stack>
  ) : (
    <Form action="Add the webhook" state={adding} fields={["url"]} onSubmit={adding.mutate}>
      <TextInput
        label="Address"
        description="Where each event is posted."
        placeholder="https://erp.example/hooks/seapen"
        data-autofocus
        required
        spellCheck={false}
        value={url}
        onChange={setUrl}
        error={problemAt(adding.error, "url")}
      />
    </Form>
  );
}
