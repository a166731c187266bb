import { ActionIcon, Badge, Group, Table, Text, Tooltip } from "@mantine/core";
import { IconKey, IconPencil } from "@tabler/icons-react";
import { dayOf } from "../shell/moments";
import { ROLES } from "../sign-in/roles";
import { useUser } from "../sign-in/session";
import type { User } from "./queries";

interface Props {
  users: User[];
  onChoose: (task: "edit" | "reset", user: User) => void;
}

export function UserTable({ users, onChoose }: Props) {
  const me = useUser();
  const projectsOf = (user: User) => {
    const names = me.projects.filter(({ id }) => user.projects.includes(id)).map(({ name }) => name);
    return user.role === "admin" ? "All" : names.join(", ") || "None yet";
  };
  return (
    <Table aria-label="Users" verticalSpacing="xs" horizontalSpacing="sm">
      <Table.Thead>
        <Table.Tr>
          <Table.Th w={{ base: "100%", sm: "36%" }}>User</Table.Th>
          <Table.Th>Role</Table.Th>
          <Table.Th visibleFrom="sm">Projects</Table.Th>
          <Table.Th visibleFrom="sm" miw={120}>
            Last sign-in
          </Table.Th>
          <Table.Td />
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {users.map((user) => (
          <Table.Tr key={user.id}>
            <Table.Td style={{ overflowWrap: "anywhere" }}>
              <Text size="sm" fw={500}>
                {user.name}
                {user.id === me.id && " (you)"}
              </Text>
              <Text size="xs" c="dimmed">
                {user.username}
                {user.signs_in_by === "single_sign_on" && " · single sign-on"}
              </Text>
            </Table.Td>
            <Table.Td>
              <Badge variant="light" color={user.disabled ? "gray" : undefined} miw="max-content">
                {user.disabled ? "Disabled" : ROLES[user.role].label}
              </Badge>
            </Table.Td>
            <Table.Td visibleFrom="sm">{projectsOf(user)}</Table.Td>
            <Table.Td visibleFrom="sm">{dayOf(user.signed_in_at)}</Table.Td>
            <Table.Td pl={0}>
              <Group gap={4} justify="flex-end" wrap="nowrap">
                {user.signs_in_by === "password" && user.id !== me.id && (
                  <Tooltip label="Reset the password">
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      aria-label={`Reset the password of ${user.username}`}
                      onClick={() => onChoose("reset", user)}
                    >
                      <IconKey size={16} />
                    </ActionIcon>
                  </Tooltip>
                )}
                <Tooltip label="Edit">
                  <ActionIcon
                    variant="subtle"
                    color="gray"
                    aria-label={`Edit ${user.username}`}
                    onClick={() => onChoose("edit", user)}
                  >
                    <IconPencil size={16} />
                  </ActionIcon>
                </Tooltip>
              </Group>
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
