import { ActionIcon, Menu, Modal, Text } from "@mantine/core";
import { IconArchive, IconArchiveOff, IconCopy, IconDots, IconFolderShare, IconHistory } from "@tabler/icons-react";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { answer, api } from "../api/client";
import type { DesignListItem } from "../api/types";
import { Form } from "../shell/Form";
import { useCanEdit } from "../sign-in/useCanEdit";
import { useProjects } from "../sign-in/useProjects";
import { CopyForm } from "./CopyForm";
import { ProjectSelect } from "./ProjectSelect";
import { Refusal } from "./Refusal";

/** What can be done with a design without opening it. */
export function DesignMenu({ design }: { design: DesignListItem }) {
  const [queryClient, canEdit, projects] = [useQueryClient(), useCanEdit(), useProjects()];
  const [asking, setAsking] = useState<"Copy" | "Move" | null>(null);
  const [project, setProject] = useState(design.project_id);
  const refile = useMutation({
    mutationFn: (body: { project_id?: string; archived?: boolean }) =>
      answer(api.PATCH("/api/v1/designs/{design_id}", { params: { path: { design_id: design.id } }, body })),
    onSuccess() {
      setAsking(null);
      return queryClient.invalidateQueries({ queryKey: ["design list"] });
    },
  });
  const close = () => {
    setAsking(null);
    refile.reset();
  };
  const projectSelect = <ProjectSelect value={project} onChange={setProject} />;
  const refusal = <Refusal title="The design stays where it was" error={refile.error} />;
  return (
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <ActionIcon variant="subtle" color="gray" aria-label={`More for ${design.name}`} loading={refile.isPending}>
            <IconDots size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item component={Link} href={`/designs/${design.id}/history`} leftSection={<IconHistory size={16} />}>
            History
          </Menu.Item>
          {canEdit && (
            <>
              <Menu.Item leftSection={<IconCopy size={16} />} onClick={() => setAsking("Copy")}>
                Copy
              </Menu.Item>
              {projects.length > 1 && (
                <Menu.Item leftSection={<IconFolderShare size={16} />} onClick={() => setAsking("Move")}>
                  Move to another project
                </Menu.Item>
              )}
              <Menu.Item
                leftSection={design.archived ? <IconArchiveOff size={16} /> : <IconArchive size={16} />}
                onClick={() => refile.mutate({ archived: !design.archived })}
              >
                {design.archived ? "Take out of the archive" : "Archive"}
              </Menu.Item>
            </>
          )}
        </Menu.Dropdown>
      </Menu>
      {(asking ?? refile.error) && (
        <Modal
          opened
          onClose={close}
          title={`${asking ?? "Archive"} ${design.name}`}
          closeButtonProps={{ "aria-label": "Close" }}
        >
          {asking === "Copy" && (
            <CopyForm original={design} project={project}>
              {projectSelect}
            </CopyForm>
          )}
          {asking === "Move" && (
            <Form
              action="Move"
              state={refile}
              disabled={project === design.project_id}
              refusal={refusal}
              onSubmit={() => refile.mutate({ project_id: project })}
            >
              {projectSelect}
              <Text size="sm" c="dimmed">
                Its history and runs go with it, and the files that it names are copied. Only that project's members
                will see it.
              </Text>
            </Form>
          )}
          {!asking && refusal}
        </Modal>
      )}
    </>
  );
}
