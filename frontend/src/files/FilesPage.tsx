import { Button, Container, Group, Modal } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconUpload } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useLocation } from "wouter";
import { Choice, Choices, ListAndDetail } from "../designs/Choices";
import { Nothing } from "../designs/Nothing";
import { ProjectSelect } from "../designs/ProjectSelect";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { useCanEdit } from "../sign-in/useCanEdit";
import { useProjects } from "../sign-in/useProjects";
import { FileView } from "./FileView";
import { KINDS, sizeOf } from "./kinds";
import { uploadsQuery } from "./queries";
import { UploadForm } from "./UploadForm";

export function FilesPage({ project }: { project: string }) {
  const { data: uploads, error } = useQuery(uploadsQuery(project));
  const [[, navigate], canEdit] = [useLocation(), useCanEdit()];
  const projectName = useProjects().find(({ id }) => id === project)?.name;
  const [name, setName] = useState("");
  const [uploading, { open, close }] = useDisclosure();
  const chosen = uploads?.find((upload) => upload.name === name) ?? uploads?.at(0);

  const list = (
    <Choices label="Files">
      {uploads?.map((upload) => {
        const { icon: Icon, name: kind } = KINDS[upload.kind];
        return (
          <Choice
            key={upload.name}
            icon={<Icon size={20} stroke={1.5} />}
            label={upload.name}
            description={`${kind}, ${sizeOf(upload.size)}`}
            chosen={upload === chosen}
            onClick={() => setName(upload.name)}
          />
        );
      })}
    </Choices>
  );
  return (
    <Page title={projectName ? `Files of ${projectName}` : "Files"}>
      {uploads ? (
        <Container size="xl" py="lg">
          <Group mb="md" gap="sm">
            <ProjectSelect
              label={null}
              aria-label="Project"
              maw={220}
              value={project}
              onChange={(id) => navigate(`/projects/${id}/files`)}
            />
            {canEdit && (
              <Button leftSection={<IconUpload size={16} />} onClick={open}>
                Upload files
              </Button>
            )}
          </Group>
          {chosen ? (
            <ListAndDetail list={list}>
              <FileView key={`${chosen.name} ${chosen.sha256}`} project={project} upload={chosen} />
            </ListAndDetail>
          ) : (
            <Nothing title="This project has no files yet">
              {canEdit ? "Upload" : "A designer can upload"} a record of current, waves or wind to find the site's
              extremes, or soundings to give a design its seabed. Catalogues, rule sets and hulls go here too.
            </Nothing>
          )}
          <Modal opened={uploading} onClose={close} title="Upload files" closeButtonProps={{ "aria-label": "Close" }}>
            <UploadForm
              project={project}
              taken={uploads.map((upload) => upload.name)}
              onDone={(last) => {
                setName(last);
                close();
              }}
            />
          </Modal>
        </Container>
      ) : (
        <Pending error={error} />
      )}
    </Page>
  );
}
