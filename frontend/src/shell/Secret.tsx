import { Button, Code, Stack } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import { IconCheck, IconCopy } from "@tabler/icons-react";

/** Text that is shown once, to be copied. A click selects it, as browsers have no clipboard on plain http. */
export function Secret({ text }: { text: string }) {
  const { copy, copied, error } = useClipboard();
  return (
    <Stack gap="xs" align="flex-start">
      <Code block w="100%" fz="sm" style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere", userSelect: "all" }}>
        {text}
      </Code>
      <Button
        variant="default"
        size="xs"
        autoFocus
        leftSection={copied ? <IconCheck size={14} /> : <IconCopy size={14} />}
        onClick={() => copy(text)}
      >
        {copied ? "Copied" : error ? "Select the text to copy it" : "Copy"}
      </Button>
    </Stack>
  );
}
