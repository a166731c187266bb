import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { hasStatus } from "../api/ApiError";
import { answer, api, designBody } from "../api/client";
import { designQuery } from "../designs/queries";
import type { Draft } from "./useDraft";

export type Saving = ReturnType<typeof useSaving>;

/** A draft's way to a new revision: a note, and a merge if somebody else has saved first. */
export function useSaving(draft: Draft) {
  const { id } = draft.saved;
  const queryClient = useQueryClient();
  const { queryKey } = designQuery(id);
  const [note, setNote] = useState("");
  const [asking, setAsking] = useState(false);

  const put = useMutation({
    mutationFn({ text, revision }: { text: string; revision: number }) {
      const query = note.trim() ? { note: note.trim() } : {};
      const params = { path: { design_id: id }, header: { "if-match": `"${revision}"` }, query };
      return answer(api.PUT("/api/v1/designs/{design_id}", { params, ...designBody(text) }));
    },
    onSuccess(revision) {
      draft.markSaved(revision);
      queryClient.setQueryData(queryKey, revision);
      setNote("");
      setAsking(false);
    },
    async onError(error) {
      await queryClient.refetchQueries({ queryKey, exact: true });
      if (hasStatus(error, 412)) setAsking(true);
    },
  });

  return {
    put,
    note,
    setNote,
    /** A file that the design names is read into it only as it is saved. */
    needed: draft.unsaved || draft.saved.changed_uploads.length > 0,
    mine: { text: draft.source.text, revision: draft.base },
    asking,
    ask: (open: boolean) => {
      if (!put.isPending) put.reset();
      setAsking(open);
    },
  };
}
