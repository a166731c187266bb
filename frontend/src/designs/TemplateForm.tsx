import { Radio, SimpleGrid, Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { components } from "../api/schema";
import { Form } from "../shell/Form";
import { Pending } from "../shell/Pending";
import { createDesign, templatesQuery } from "./queries";
import { Refusal } from "./Refusal";
import { Sketch } from "./Sketch";
import classes from "./TemplateForm.module.css";
import { useCreate } from "./useCreate";

type Template = components["schemas"]["Template"];

export function TemplateForm({ project }: { project: string }) {
  const { data: templates, error } = useQuery(templatesQuery);
  const [chosenId, setChosenId] = useState("");
  const [name, setName] = useState("");
  const create = useCreate(async (template: Template) => {
    const text = name.trim() ? (await import("./rename")).renamed(template.text, name.trim()) : template.text;
    return createDesign(project, text, `From the template ${template.name}`);
  });
  const chosen = templates?.find(({ id }) => id === chosenId) ?? templates?.at(0);
  if (!templates || !chosen) return <Pending error={error} />;
  return (
    <Form
      action="Create"
      state={create}
      refusal={<Refusal title="The design was not added" error={create.error} />}
      onSubmit={() => create.mutate(chosen)}
    >
      <Radio.Group aria-label="Template" value={chosen.id} onChange={setChosenId} className={classes.gallery}>
        <SimpleGrid cols={{ base: 1, xs: 2, sm: 3 }} spacing="xs">
          {templates.map((template) => (
            <Radio.Card
              key={template.id}
              value={template.id}
              className={classes.card}
              aria-label={template.name}
              aria-describedby={`about-${template.id}`}
              tabIndex={template === chosen ? 0 : -1}
            >
              <Sketch template={template.id} />
              <div className={classes.words}>
                <Text size="xs" c="cyan.3">
                  {template.kind}
                </Text>
                <Text size="sm" fw={600}>
                  {template.name}
                </Text>
                <Text size="xs" c="dimmed" id={`about-${template.id}`}>
                  {template.description}
                </Text>
              </div>
            </Radio.Card>
          ))}
        </SimpleGrid>
      </Radio.Group>
      <TextInput
        label="Name"
        placeholder={chosen.name}
        maxLength={200}
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
    </Form>
  );
}
