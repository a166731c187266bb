import { TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { problemAt } from "../api/ApiError";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { useProjects } from "../sign-in/useProjects";
import { Handover, randomPassword } from "./Handover";
import { refreshUsersAndProjects } from "./queries";
import { RightsFields, type Rights } from "./RightsFields";

export function InviteUser({ onDone }: { onDone: () => void }) {
  const all = useProjects().map(({ id }) => id);
  const [name, setName] = useInputState("");
  const [username, setUsername] = useInputState("");
  const [rights, setRights] = useState<Rights>({ role: "viewer", projects: all.length === 1 ? all : [] });
  const [password] = useState(randomPassword);
  const inviting = useMutation({
    mutationFn: () => answer(api.POST("/api/v1/admin/users", { body: { name, username, password, ...rights } })),
    onSuccess: refreshUsersAndProjects,
    gcTime: 0,
  });
  if (inviting.data) return <Handover username={inviting.data.username} password={password} onDone={onDone} />;
  return (
    <Form action="Make the account" state={inviting} fields={["name", "username"]} onSubmit={inviting.mutate}>
      <TextInput
        label="Full name"
        data-autofocus
        required
        maxLength={100}
        value={name}
        onChange={setName}
        error={problemAt(inviting.error, "name")}
      />
      <TextInput
        label="Username"
        description="Such as their e-mail address. Seapen sends no mail."
        autoComplete="off"
        autoCapitalize="none"
        required
        maxLength={100}
        value={username}
        onChange={setUsername}
        error={problemAt(inviting.error, "username")}
      />
      <RightsFields value={rights} onChange={setRights} />
    </Form>
  );
}
