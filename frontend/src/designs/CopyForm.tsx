import { TextInput } from "@mantine/core";
import { useState, type ReactNode } from "react";
import type { DesignListItem } from "../api/types";
import { Form } from "../shell/Form";
import { copyDesign } from "./queries";
import { Refusal } from "./Refusal";
import { useCreate } from "./useCreate";

interface Props {
  original: DesignListItem | null;
  project: string;
  /** Fields that come first. */
  children: ReactNode;
}

export function CopyForm({ original, project, children }: Props) {
  const [name, setName] = useState("");
  const create = useCreate((id: string) => copyDesign(id, project, name));
  return (
    <Form
      action="Create"
      state={create}
      disabled={!original}
      refusal={<Refusal title="The design was not added" error={create.error} />}
      onSubmit={() => original && create.mutate(original.id)}
    >
      {children}
      <TextInput
        label="Name"
        placeholder={original ? `Copy of ${original.name}` : ""}
        maxLength={200}
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
    </Form>
  );
}
