import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Pending } from "../shell/Pending";
import { useProjects } from "../sign-in/useProjects";
import { AdminPage } from "./AdminPage";
import { ProjectCard } from "./ProjectCard";
import { DeleteProject, NameProject } from "./ProjectForms";
import { usersQuery, type Project } from "./queries";

const TITLES = { create: "New project", rename: "Rename the project", delete: "Delete the project?" };

type Task = { kind: "create" } | { kind: "rename" | "delete"; project: Project };

export function ProjectsPage() {
  const projects = useProjects();
  const { data: users, error } = useQuery(usersQuery);
  const [task, setTask] = useState<Task | null>(null);
  const close = () => setTask(null);
  return (
    <AdminPage tab="projects">
      <Group justify="space-between" mb="md">
        <Text size="sm" c="dimmed" flex="1 1 320px">
          A project holds farms and their files. Only its members see them, and admins, who belong to every project.
        </Text>
        <Button leftSection={<IconPlus size={16} />} onClick={() => setTask({ kind: "create" })}>
          New project
        </Button>
      </Group>
      {users ? (
        <Stack>
          {projects.map((project) => (
            <ProjectCard
              key={project.id}
              project={project}
              users={users}
              onChoose={(kind) => setTask({ kind, project })}
            />
          ))}
        </Stack>
      ) : (
        <Pending error={error} />
      )}
      <Modal opened={task !== null} onClose={close} title={task && TITLES[task.kind]}>
        {task?.kind === "create" && <NameProject onDone={close} />}
        {task?.kind === "rename" && <NameProject project={task.project} onDone={close} />}
        {task?.kind === "delete" && <DeleteProject project={task.project} onDone={close} />}
      </Modal>
    </AdminPage>
  );
}
