import { Checkbox, Divider, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { problemAt } from "../api/ApiError";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { useUser } from "../sign-in/session";
import { refreshUsersAndProjects, type User } from "./queries";
import { RightsFields, type Rights } from "./RightsFields";

const FIRST_ADMIN = "admin";

export function EditUser({ user, onDone }: { user: User; onDone: () => void }) {
  const staysAdmin = [useUser().id, FIRST_ADMIN].includes(user.id);
  const [name, setName] = useInputState(user.name);
  const [rights, setRights] = useState<Rights>({ role: user.role, projects: user.projects });
  const [disabled, setDisabled] = useInputState(user.disabled);
  // Only what was changed is sent, so that an old list cannot undo another admin's work.
  const body = {
    name: name === user.name ? null : name,
    role: rights.role === user.role ? null : rights.role,
    projects: rights.projects === user.projects ? null : rights.projects,
    disabled: disabled === user.disabled ? null : disabled,
  };
  const saving = useMutation({
    mutationFn: () =>
      answer(api.PATCH("/api/v1/admin/users/{user_id}", { params: { path: { user_id: user.id } }, body })),
    onSuccess: () => refreshUsersAndProjects().then(onDone),
  });
  return (
    <Form action="Save" state={saving} fields={["name"]} onSubmit={saving.mutate}>
      <TextInput
        label="Full name"
        description={`Signs in as ${user.username}`}
        data-autofocus
        required
        maxLength={100}
        value={name}
        onChange={setName}
        error={problemAt(saving.error, "name")}
      />
      {staysAdmin ? (
        <Text size="sm" c="dimmed">
          You and the first admin stay admins, so that the service is never left without one.
        </Text>
      ) : (
        <>
          <RightsFields value={rights} onChange={setRights} />
          <Divider />
          <Checkbox
            label="Disabled"
            description="Signs them out and revokes their API tokens. Their work stays."
            color="red"
            checked={disabled}
            onChange={setDisabled}
          />
        </>
      )}
    </Form>
  );
}
