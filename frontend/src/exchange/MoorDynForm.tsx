import { FileInput } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { answer, api, designBody } from "../api/client";
import { createDesign } from "../designs/queries";
import { Refusal } from "../designs/Refusal";
import { useCreate } from "../designs/useCreate";
import { Warnings } from "../files/Section";
import { Form } from "../shell/Form";

/** A new design from a MoorDyn file. The file is read first, so that its warnings are seen before anything is stored. */
export function MoorDynForm({ project }: { project: string }) {
  const read = useMutation({
    mutationFn: (file: File) =>
      answer(
        api.POST("/api/v1/imports", { ...designBody(file), headers: { "Content-Type": "application/octet-stream" } }),
      ),
  });
  const create = useCreate((text: string) => createDesign(project, text, "Imported from MoorDyn"));
  const choose = (file: File | null) => {
    create.reset();
    if (file) read.mutate(file);
    else read.reset();
  };
  const error = read.error ?? create.error;

  return (
    <Form
      action="Create"
      state={{ isPending: read.isPending || create.isPending, error }}
      disabled={!read.data}
      refusal={<Refusal title="The design was not added" error={error} />}
      onSubmit={() => read.data && create.mutate(read.data.text)}
    >
      <FileInput label="MoorDyn input file" placeholder="Choose a file" onChange={choose} />
      <Warnings title="Warnings" items={read.data?.warnings ?? []} />
    </Form>
  );
}
