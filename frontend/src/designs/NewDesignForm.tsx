import { FileInput, Stack, Tabs } from "@mantine/core";
import { useState } from "react";
import type { DesignListItem } from "../api/types";
import { MoorDynForm } from "../exchange/MoorDynForm";
import { Form } from "../shell/Form";
import { CopyForm } from "./CopyForm";
import { DesignSelect } from "./DesignSelect";
import { ProjectSelect } from "./ProjectSelect";
import { createDesign } from "./queries";
import { Refusal } from "./Refusal";
import { TemplateForm } from "./TemplateForm";
import { useCreate } from "./useCreate";

function FileForm({ project }: { project: string }) {
  const [file, setFile] = useState<File | null>(null);
  const create = useCreate((chosen: File) => createDesign(project, chosen, `Imported from ${chosen.name}`));
  return (
    <Form
      action="Create"
      state={create}
      disabled={!file}
      refusal={<Refusal title="The design was not added" error={create.error} />}
      onSubmit={() => file && create.mutate(file)}
    >
      <FileInput
        label="Design file"
        description="If it names other files, such as soundings, add those to the project's files first."
        placeholder="Choose a YAML or JSON file"
        accept=".yaml,.yml,.json"
        value={file}
        onChange={setFile}
      />
    </Form>
  );
}

export function NewDesignForm({ usualProject }: { usualProject: string }) {
  const [project, setProject] = useState(usualProject);
  const [original, setOriginal] = useState<DesignListItem | null>(null);
  return (
    <Stack gap="sm">
      <ProjectSelect value={project} onChange={setProject} />
      <Tabs defaultValue="template" keepMounted={false}>
        <Tabs.List mb="md">
          <Tabs.Tab value="template">From a template</Tabs.Tab>
          <Tabs.Tab value="copy">Copy a design</Tabs.Tab>
          <Tabs.Tab value="file">Upload a file</Tabs.Tab>
          <Tabs.Tab value="moordyn">From MoorDyn</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="template">
          <TemplateForm project={project} />
        </Tabs.Panel>
        <Tabs.Panel value="copy">
          <CopyForm original={original} project={project}>
            <DesignSelect label="Start from" value={original} onChange={setOriginal} />
          </CopyForm>
        </Tabs.Panel>
        <Tabs.Panel value="file">
          <FileForm project={project} />
        </Tabs.Panel>
        <Tabs.Panel value="moordyn">
          <MoorDynForm project={project} />
        </Tabs.Panel>
      </Tabs>
    </Stack>
  );
}
