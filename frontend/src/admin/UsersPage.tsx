import { Button, Group, Modal, Paper, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { IconSearch, IconUserPlus } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Pending } from "../shell/Pending";
import { sessionQuery } from "../sign-in/session";
import { AdminPage } from "./AdminPage";
import { EditUser } from "./EditUser";
import { InviteUser } from "./InviteUser";
import { usersQuery, type User } from "./queries";
import { ResetPassword } from "./ResetPassword";
import { UserTable } from "./UserTable";

const MANY = 10;
const TITLES = { invite: "Invite a user", edit: "Edit the user", reset: "Reset the password" };

type Task = { kind: "invite" } | { kind: "edit" | "reset"; user: User };

export function UsersPage() {
  const { data: users, error } = useQuery(usersQuery);
  const provider = useQuery(sessionQuery).data?.single_sign_on;
  const [search, setSearch] = useInputState("");
  const [task, setTask] = useState<Task | null>(null);
  const close = () => setTask(null);
  const found = users?.filter((user) => `${user.name} ${user.username}`.toLowerCase().includes(search.toLowerCase()));
  return (
    <AdminPage tab="users">
      <Group justify="space-between" mb="md">
        <Text size="sm" c="dimmed" flex="1 1 320px">
          Invite each colleague with a role and their projects. You get a first password to pass on.
          {provider && ` Those who use ${provider} need none: they appear here once they have signed in.`}
        </Text>
        <Button leftSection={<IconUserPlus size={16} />} onClick={() => setTask({ kind: "invite" })}>
          Invite a user
        </Button>
      </Group>
      {users && users.length > MANY && (
        <TextInput
          type="search"
          aria-label="Find a user"
          placeholder="Find a user"
          mb="md"
          leftSection={<IconSearch size={16} />}
          value={search}
          onChange={setSearch}
        />
      )}
      {found ? (
        <Paper withBorder bg="dark.8">
          <UserTable users={found} onChoose={(kind, user) => setTask({ kind, user })} />
        </Paper>
      ) : (
        <Pending error={error} />
      )}
      <Modal opened={task !== null} onClose={close} title={task && TITLES[task.kind]} closeOnClickOutside={false}>
        {task?.kind === "invite" && <InviteUser onDone={close} />}
        {task?.kind === "edit" && <EditUser user={task.user} onDone={close} />}
        {task?.kind === "reset" && <ResetPassword user={task.user} onDone={close} />}
      </Modal>
    </AdminPage>
  );
}
