import { ActionIcon, Alert, CloseButton, Group, Paper, Select, Stack, Text, Title, Tooltip } from "@mantine/core";
import { IconPencil, IconTrash } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { refreshUsersAndProjects, type Project, type User } from "./queries";

const MEMBER = "/api/v1/admin/projects/{project_id}/members/{user_id}";

interface Props {
  project: Project;
  users: User[];
  onChoose: (task: "rename" | "delete") => void;
}

export function ProjectCard({ project, users, onChoose }: Props) {
  const eligible = users.filter((user) => user.role !== "admin" && !user.disabled);
  const members = eligible.filter((user) => user.projects.includes(project.id));
  const others = eligible.filter((user) => !members.includes(user));
  const { mutate, error } = useMutation({
    mutationFn: ({ userId, joins }: { userId: string; joins: boolean }) => {
      const params = { path: { project_id: project.id, user_id: userId } };
      return answer(joins ? api.PUT(MEMBER, { params }) : api.DELETE(MEMBER, { params }));
    },
    onSuccess: refreshUsersAndProjects,
  });
  return (
    <Paper component="section" aria-label={project.name} withBorder bg="dark.8" p="md">
      <Stack gap="sm" style={{ overflowWrap: "anywhere" }}>
        <Group gap={4} wrap="nowrap" align="flex-start">
          <div style={{ flex: 1 }}>
            <Title order={2} size="h5">
              {project.name}
            </Title>
            <Text size="xs" c="dimmed">
              Its id in the API: {project.id}
            </Text>
          </div>
          {project.id !== "default" && (
            <Tooltip label="Delete">
              <ActionIcon variant="subtle" color="gray" aria-label="Delete" onClick={() => onChoose("delete")}>
                <IconTrash size={16} />
              </ActionIcon>
            </Tooltip>
          )}
          <Tooltip label="Rename">
            <ActionIcon variant="subtle" color="gray" aria-label="Rename" onClick={() => onChoose("rename")}>
              <IconPencil size={16} />
            </ActionIcon>
          </Tooltip>
        </Group>
        <Group gap="xs">
          {members.map((user) => (
            <Group key={user.id} gap={4} wrap="nowrap" bg="dark.5" bdrs="xl" pl="sm" pr={4} py={3}>
              <Text size="sm">
                {user.name}{" "}
                <Text span size="xs" c="dimmed">
                  {user.role}
                </Text>
              </Text>
              <CloseButton
                size={24}
                radius="xl"
                aria-label={`Remove ${user.username}`}
                onClick={() => mutate({ userId: user.id, joins: false })}
              />
            </Group>
          ))}
          {members.length === 0 && (
            <Text size="sm" c="dimmed">
              Only admins see it.{eligible.length === 0 && " Invite users first, then add them here."}
            </Text>
          )}
          {others.length > 0 && (
            <Select
              key={members.length}
              aria-label="Add a member"
              placeholder="Add a member"
              size="xs"
              w={220}
              searchable
              nothingFoundMessage="Nobody has that name."
              value={null}
              data={others.map(({ id, name, username }) => ({ value: id, label: `${name} (${username})` }))}
              onChange={(userId) => {
                if (userId) mutate({ userId, joins: true });
              }}
            />
          )}
        </Group>
        {error && <Alert color="red">{error.message}</Alert>}
      </Stack>
    </Paper>
  );
}
