import { Button, Group, Modal, Stack, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconDownload, IconTrash } from "@tabler/icons-react";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Refusal } from "../designs/Refusal";
import { saveFile } from "../exchange/saveFile";
import { useCanEdit } from "../sign-in/useCanEdit";
import { dateAndTime } from "../units/format";
import { KINDS, sizeOf } from "./kinds";
import { OtherFile } from "./OtherFile";
import { deleteFile, fetchFile, uploadsQuery, type Stored } from "./queries";
import { RecordView } from "./record/RecordView";
import { SeabedView } from "./seabed/SeabedView";

export function FileView(file: Stored) {
  const { upload } = file;
  const [queryClient, canEdit] = [useQueryClient(), useCanEdit()];
  const [confirming, { open, close }] = useDisclosure();
  const download = useMutation({ mutationFn: () => saveFile(fetchFile(file)) });
  const remove = useMutation({
    mutationFn: () => deleteFile(file),
    onSuccess: () => queryClient.invalidateQueries(uploadsQuery(file.project)),
  });
  const View = upload.kind === "site_record" ? RecordView : upload.kind === "bathymetry" ? SeabedView : OtherFile;
  return (
    <Stack>
      <Group justify="space-between" align="start">
        <div style={{ overflowWrap: "anywhere" }}>
          <Title order={2} size="h3">
            {upload.name}
          </Title>
          <Text size="sm" c="dimmed">
            {KINDS[upload.kind].name}, {sizeOf(upload.size)} · {upload.uploader}, {dateAndTime(upload.uploaded_at)}
          </Text>
        </div>
        <Group gap="xs">
          <Button
            size="xs"
            variant="default"
            leftSection={<IconDownload size={15} />}
            loading={download.isPending}
            onClick={() => download.mutate()}
          >
            Download
          </Button>
          {canEdit && (
            <Button size="xs" variant="default" leftSection={<IconTrash size={15} />} onClick={open}>
              Delete
            </Button>
          )}
        </Group>
      </Group>
      <Refusal title="The file was not downloaded" error={download.error} />
      <View {...file} />
      <Modal
        opened={confirming}
        onClose={close}
        title={`Delete ${upload.name}?`}
        closeButtonProps={{ "aria-label": "Close" }}
      >
        <Stack>
          <Text size="sm">
            This cannot be undone. Saved revisions keep what they read from it, and can still be run. A design that
            names it cannot be saved again until it is uploaded anew.
          </Text>
          <Refusal title="The file was not deleted" error={remove.error} />
          <Button color="red.9" loading={remove.isPending} onClick={() => remove.mutate()}>
            Delete the file
          </Button>
        </Stack>
      </Modal>
    </Stack>
  );
}
