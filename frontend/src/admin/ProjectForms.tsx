import { Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { problemAt } from "../api/ApiError";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { refreshUsersAndProjects, type Project } from "./queries";

const ONE = "/api/v1/admin/projects/{project_id}";

/** Renames the project, or without one makes a new one. */
export function NameProject({ project, onDone }: { project?: Project; onDone: () => void }) {
  const [name, setName] = useInputState(project?.name ?? "");
  const body = { name };
  const saving = useMutation({
    mutationFn: () =>
      project
        ? answer(api.PATCH(ONE, { params: { path: { project_id: project.id } }, body }))
        : answer(api.POST("/api/v1/admin/projects", { body })),
    onSuccess: () => refreshUsersAndProjects().then(onDone),
  });
  return (
    <Form action={project ? "Rename" : "Make the project"} state={saving} fields={["name"]} onSubmit={saving.mutate}>
      <TextInput
        label="Name"
        description="Such as a site, a region or a customer."
        data-autofocus
        required
        maxLength={100}
        value={name}
        onChange={setName}
        error={problemAt(saving.error, "name")}
      />
    </Form>
  );
}

export function DeleteProject({ project, onDone }: { project: Project; onDone: () => void }) {
  const deleting = useMutation({
    mutationFn: () => answer(api.DELETE(ONE, { params: { path: { project_id: project.id } } })),
    onSuccess: () => refreshUsersAndProjects().then(onDone),
  });
  return (
    <Form action="Delete" danger state={deleting} onSubmit={deleting.mutate}>
      <Text size="sm">“{project.name}” can be deleted only if it is empty. Its members keep their accounts.</Text>
    </Form>
  );
}
