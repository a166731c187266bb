import { Alert, Code, List, Modal, Radio, Stack, Text, TextInput } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { hasStatus } from "../api/ApiError";
import { answer, api } from "../api/client";
import { ProblemList } from "../designs/ProblemList";
import { plain } from "../forms/words";
import { Form } from "../shell/Form";
import { Pending } from "../shell/Pending";
import type { Draft } from "./useDraft";
import type { Saving } from "./useSaving";

type Sides = Record<string, "mine" | "theirs">;
interface Props {
  draft: Draft;
  saving: Saving;
}

export function SaveDialog({ draft, saving }: Props) {
  const { put, note, setNote, mine } = saving;
  const { revision, author } = draft.saved;
  const title = draft.behind
    ? `${author ?? "Somebody"} saved revision ${revision} while you were editing`
    : `Save as revision ${revision + 1}`;
  const field = (
    <TextInput
      label="Note"
      description="What changed, and why. It is shown in the history."
      maxLength={500}
      data-autofocus
      value={note}
      onChange={(event) => setNote(event.currentTarget.value)}
    />
  );
  const state = { isPending: put.isPending, error: hasStatus(put.error, 412) ? null : put.error };
  return (
    <Modal opened={saving.asking} onClose={() => saving.ask(false)} title={title} size={draft.behind ? "lg" : "md"}>
      {draft.behind ? (
        <Merging key={revision} draft={draft} saving={saving}>
          {field}
        </Merging>
      ) : (
        <Form action="Save the revision" state={state} onSubmit={() => put.mutate(mine)}>
          {field}
        </Form>
      )}
    </Modal>
  );
}

function Merging({ draft, saving, children }: Props & { children: ReactNode }) {
  const { id, revision } = draft.saved;
  const [keep, setKeep] = useState<Sides>({});
  const merge = (sides: Sides) => {
    const body = { text: draft.source.text, base_revision: draft.base, keep: sides };
    return answer(api.POST("/api/v1/designs/{design_id}/merge", { params: { path: { design_id: id } }, body }));
  };
  const { data, error, refetch } = useQuery({
    queryKey: ["merge", id, revision, saving.mine],
    queryFn: () => merge({}),
    staleTime: Infinity,
    gcTime: 0,
  });
  const finish = useMutation({
    async mutationFn() {
      const merged = await merge(keep);
      if (merged.revision !== data?.revision) {
        setKeep({});
        await refetch();
        throw new Error(`Revision ${merged.revision} has been saved too. Read its changes, then merge.`);
      }
      if (merged.conflicts.length > 0)
        throw new Error("Choose whose value to keep for each key that you both changed.");
      // The merged text is the draft from here on, so that any problem it has can be mended in the forms.
      draft.rebase(merged);
      saving.put.mutate(merged);
    },
  });

  if (!error && !data) return <Pending />;
  if (error) {
    return (
      <Alert color="red" title="The two could not be merged. Your changes are kept.">
        <ProblemList error={error} />
      </Alert>
    );
  }
  return (
    <Form action="Merge and save" state={finish} onSubmit={finish.mutate}>
      <div>
        <Text size="sm">Your changes are joined with these, and saved as revision {data.revision + 1}.</Text>
        <List size="sm" mt={4} aria-label="Their changes" style={{ overflowWrap: "anywhere" }}>
          {data.changes.map(({ words }, k) => (
            <List.Item key={k}>{plain(words)}</List.Item>
          ))}
          {data.changes.length === 0 && <List.Item>Comments or layout only.</List.Item>}
        </List>
      </div>
      {data.conflicts.map((conflict) => (
        <Radio.Group
          key={conflict.key}
          label={`You both changed ${conflict.key}`}
          value={keep[conflict.key] ?? ""}
          onChange={(side) => setKeep({ ...keep, [conflict.key]: side })}
        >
          <Stack gap={6} mt={6} style={{ overflowWrap: "anywhere" }}>
            <Radio
              value="mine"
              label={
                <>
                  Keep mine: <Code>{conflict.mine ?? "removed"}</Code>
                </>
              }
            />
            <Radio
              value="theirs"
              label={
                <>
                  Take theirs: <Code>{conflict.theirs ?? "removed"}</Code>
                </>
              }
            />
          </Stack>
        </Radio.Group>
      ))}
      {children}
    </Form>
  );
}
