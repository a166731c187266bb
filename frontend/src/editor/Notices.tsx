import { Alert, Button } from "@mantine/core";
import classes from "./Editor.module.css";
import type { Draft } from "./useDraft";

interface Props {
  draft: Draft;
  readOnly: boolean;
  /** What the last edit changed unasked. */
  notes: string[];
  /** Why a run did not start. */
  failure: Error | null;
  onMerge: () => void;
  onDismissNotes: () => void;
  onDismissFailure: () => void;
}

const NOTICE = { className: classes.notice, p: "xs", closeButtonLabel: "Dismiss" };

export function Notices({ draft, readOnly, notes, failure, onMerge, onDismissNotes, onDismissFailure }: Props) {
  const { revision, author, changed_uploads: changed } = draft.saved;
  return (
    <>
      {draft.behind && (
        <Alert {...NOTICE} color="yellow">
          {author ?? "Somebody"} has saved revision {revision}. Your changes are to revision {draft.base}, and are kept.
          <Button display="block" mt={6} size="compact-xs" onClick={onMerge}>
            Merge the two
          </Button>
        </Alert>
      )}
      {changed.length > 0 && (
        <Alert {...NOTICE} color="yellow">
          Replaced or deleted since revision {revision}: {changed.join(", ")}. The views show the files as they are now.
          {!readOnly && " Save, and runs will use them too."}
        </Alert>
      )}
      {notes.length > 0 && (
        <Alert {...NOTICE} withCloseButton onClose={onDismissNotes}>
          {notes.join(" ")}
        </Alert>
      )}
      {failure && (
        <Alert {...NOTICE} color="red" title="It was not started" withCloseButton onClose={onDismissFailure}>
          {failure.message}
        </Alert>
      )}
    </>
  );
}
