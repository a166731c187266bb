import { Alert, Button, FileInput, List, Stack } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useLocation } from "wouter";
import { answer, api, designBody } from "../api/client";
import { ProblemList } from "../designs/ProblemList";
import { createDesign } from "../designs/queries";

/** A new design from a MoorDyn file. The file is read first, so that its warnings are seen before anything is stored. */
export function MoorDynForm({ project }: { project: string }) {
  const [, navigate] = useLocation();
  const read = useMutation({
    mutationFn: (file: File) =>
      answer(
        api.POST("/api/v1/imports", { ...designBody(file), headers: { "Content-Type": "application/octet-stream" } }),
      ),
  });
  const create = useMutation({
    mutationFn: (text: string) => createDesign(project, text, "Imported from MoorDyn"),
    onSuccess: (design) => navigate(`/designs/${design.id}`),
  });
  const choose = (file: File | null) => {
    create.reset();
    if (file) read.mutate(file);
    else read.reset();
  };
  const error = read.error ?? create.error;
  const warnings = read.data?.warnings ?? [];

  return (
    <Stack>
      <FileInput label="MoorDyn input file" placeholder="Choose a file" onChange={choose} />
      {warnings.length > 0 && (
        <Alert color="yellow" title="Read with warnings">
          <List size="sm" aria-label="Warnings">
            {warnings.map((warning, k) => (
              <List.Item key={k}>{warning}</List.Item>
            ))}
          </List>
        </Alert>
      )}
      {error && (
        <Alert color="red" title="The design was not added">
          <ProblemList error={error} />
        </Alert>
      )}
      <Button
        loading={read.isPending || create.isPending}
        disabled={!read.data}
        onClick={() => read.data && create.mutate(read.data.text)}
      >
        Create
      </Button>
    </Stack>
  );
}
