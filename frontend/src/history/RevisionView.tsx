import { Badge, Button, Group, Modal, NativeSelect, Stack, Tabs, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconRestore } from "@tabler/icons-react";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import type { components } from "../api/schema";
import { Nothing } from "../designs/Nothing";
import { Refusal } from "../designs/Refusal";
import { Pending } from "../shell/Pending";
import { useCanEdit } from "../sign-in/useCanEdit";
import { ChangeList, Listing } from "./Differences";
import { differencesQuery, restore, revisionQuery, revisionsQuery } from "./queries";
import { whoAndWhen } from "./whoAndWhen";

interface Props {
  designId: string;
  chosen: components["schemas"]["RevisionListItem"];
  /** Of the revisions that are listed, from the latest down. */
  numbers: number[];
  onRestored: () => void;
}

function WholeText({ designId, number }: { designId: string; number: number }) {
  const { data, error } = useQuery(revisionQuery(designId, number));
  return data ? <Listing label="Whole text" text={data.text} /> : <Pending error={error} />;
}

export function RevisionView({ designId, chosen, numbers, onRestored }: Props) {
  const [number, latest] = [chosen.revision, Math.max(...numbers)];
  const [from, setFrom] = useState(number - 1);
  const others = [...new Set([...numbers, number - 1])].filter((each) => each !== number);
  const { data: differences, error } = useQuery({ ...differencesQuery(designId, from, number), enabled: from > 0 });
  const [confirming, { open, close }] = useDisclosure();
  const [queryClient, canEdit] = [useQueryClient(), useCanEdit()];
  const restoring = useMutation({
    mutationFn: () => restore(designId, number, latest),
    onSettled: () => queryClient.invalidateQueries(revisionsQuery(designId)),
    onSuccess: onRestored,
  });
  const instead =
    from > 0 ? (
      <Pending error={error} />
    ) : (
      <Nothing title="This is where the design began">Each time that it is saved, its changes are listed here.</Nothing>
    );

  return (
    <Stack>
      <Group justify="space-between" align="start">
        <div style={{ overflowWrap: "anywhere" }}>
          <Group gap="xs">
            <Title order={2} size="h3">
              Revision {number}
            </Title>
            {number === latest && <Badge variant="light">Latest</Badge>}
          </Group>
          <Text size="sm" c="dimmed">
            {whoAndWhen(chosen)}
          </Text>
          {chosen.note && <Text mt={6}>{chosen.note}</Text>}
        </div>
        <Group gap="xs">
          {latest > 1 && (
            <NativeSelect
              aria-label="Compare with"
              data={others
                .filter((each) => each > 0 || number === 1)
                .map((each) => ({
                  value: String(each),
                  label: each ? `Compared with revision ${each}` : "Compare with…",
                }))}
              value={from}
              onChange={(event) => setFrom(Number(event.currentTarget.value))}
            />
          )}
          {canEdit && number !== latest && (
            <Button leftSection={<IconRestore size={16} />} onClick={open}>
              Restore
            </Button>
          )}
        </Group>
      </Group>
      <Tabs defaultValue="words" keepMounted={false}>
        <Tabs.List mb="sm">
          <Tabs.Tab value="words">Changes</Tabs.Tab>
          <Tabs.Tab value="lines">Changed lines</Tabs.Tab>
          <Tabs.Tab value="text">Whole text</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="words">{differences ? <ChangeList {...differences} /> : instead}</Tabs.Panel>
        <Tabs.Panel value="lines">
          {differences ? <Listing label="Changed lines" text={differences.text || "None."} isDiff /> : instead}
        </Tabs.Panel>
        <Tabs.Panel value="text">
          <WholeText designId={designId} number={number} />
        </Tabs.Panel>
      </Tabs>
      <Modal
        opened={confirming}
        onClose={close}
        title={`Restore revision ${number}?`}
        closeButtonProps={{ "aria-label": "Close" }}
      >
        <Stack>
          <Text size="sm">It is saved again as revision {latest + 1}. The revisions between stay in the history.</Text>
          <Refusal title="It was not restored" error={restoring.error} />
          <Button loading={restoring.isPending} onClick={() => restoring.mutate()} data-autofocus>
            Restore as revision {latest + 1}
          </Button>
        </Stack>
      </Modal>
    </Stack>
  );
}
