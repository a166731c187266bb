import { Anchor, Button, Code, Group, Modal, Table, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconPlus } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { dayOf } from "../shell/moments";
import { Pending } from "../shell/Pending";
import { NewToken } from "./NewToken";
import { refreshTokens, tokensQuery, type Token } from "./queries";

export function Tokens() {
  const { data: tokens, error, dataUpdatedAt } = useQuery(tokensQuery);
  const [creating, { open, close }] = useDisclosure();
  const [doomed, setDoomed] = useState<Token | null>(null);
  const hasExpired = ({ expires_at: end }: Token) => end !== null && Date.parse(end) < dataUpdatedAt;
  return (
    <>
      <Text size="sm" c="dimmed">
        A token lets a script do whatever you may do. It is sent as <Code>Authorization: Bearer TOKEN</Code>; see the{" "}
        <Anchor href="api/v1/docs" target="_blank" underline="always" inherit>
          API reference
        </Anchor>
        .
      </Text>
      {!tokens && <Pending error={error} />}
      {tokens && tokens.length > 0 && (
        <Table aria-label="API tokens">
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Name</Table.Th>
              <Table.Th visibleFrom="xs">Made</Table.Th>
              <Table.Th>Last used</Table.Th>
              <Table.Th>Expires</Table.Th>
              <Table.Td />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {tokens.map((token) => (
              <Table.Tr key={token.id}>
                <Table.Td>{token.name}</Table.Td>
                <Table.Td visibleFrom="xs">{dayOf(token.created_at)}</Table.Td>
                <Table.Td miw={72}>{dayOf(token.last_used_at)}</Table.Td>
                <Table.Td miw={76}>{hasExpired(token) ? "Expired" : dayOf(token.expires_at)}</Table.Td>
                <Table.Td ta="right" px={0}>
                  {token.origin !== "setting" && (
                    <Button
                      variant="subtle"
                      color="red"
                      size="compact-xs"
                      aria-label={`Revoke ${token.name}`}
                      onClick={() => setDoomed(token)}
                    >
                      Revoke
                    </Button>
                  )}
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
      <Group justify="flex-end">
        <Button leftSection={<IconPlus size={16} />} onClick={open}>
          New token
        </Button>
      </Group>
      <Modal opened={creating} onClose={close} title="New token" closeOnClickOutside={false}>
        <NewToken onDone={close} />
      </Modal>
      <Modal opened={doomed !== null} onClose={() => setDoomed(null)} title="Revoke the token?">
        {doomed && <Revoke token={doomed} onDone={() => setDoomed(null)} />}
      </Modal>
    </>
  );
}

function Revoke({ token, onDone }: { token: Token; onDone: () => void }) {
  const revoking = useMutation({
    mutationFn: () => answer(api.DELETE("/api/v1/me/tokens/{token_id}", { params: { path: { token_id: token.id } } })),
    onSuccess: () => {
      onDone();
      return refreshTokens();
    },
  });
  return (
    <Form action="Revoke" danger state={revoking} onSubmit={revoking.mutate}>
      <Text size="sm">Every script and browser that uses “{token.name}” is shut out at once.</Text>
    </Form>
  );
}
