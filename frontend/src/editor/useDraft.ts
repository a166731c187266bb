import { useEffect, useMemo, useRef, useState } from "react";
import type { DesignRevision } from "../api/types";
import { Source } from "../document/source";
import { useUser } from "../sign-in/session";
import { dropDraft, readDraft, storeDraft } from "./drafts";
import { begun, edited, redone, undone, type History } from "./history";

interface State {
  history: History;
  /** The revision that the text was edited from. */
  base: number;
  /** The latest that is known. */
  saved: DesignRevision;
}

/** The editor knows only one kind of line ending. */
const textOf = ({ text }: { text: string }) => text.replace(/\r\n?/g, "\n");
const opened = (saved: DesignRevision): State => ({ history: begun(textOf(saved)), base: saved.revision, saved });

export type Draft = ReturnType<typeof useDraft>;

/** The text being edited. What is unsaved is kept in the browser, by user. With nothing unsaved, it follows `latest`. */
export function useDraft(latest: DesignRevision, canEdit: boolean) {
  const { id } = latest;
  const userId = useUser().id;
  const [state, setState] = useState<State>(() => {
    const kept = canEdit ? readDraft(userId, id) : null;
    if (!kept) return opened(latest);
    const start = kept.revision === latest.revision ? textOf(latest) : kept.text;
    return { history: edited(begun(start), kept.text), base: kept.revision, saved: latest };
  });
  const { history, base, saved } = state;
  const { text } = history;
  const unsaved = text !== textOf(saved);
  // Wherever others' work is taken in, the history starts afresh: an undo would take their work out unnoticed.
  if (latest.revision > saved.revision) setState(unsaved ? { ...state, saved: latest } : opened(latest));
  else if (!unsaved && base !== saved.revision) setState(opened(saved));

  const stored = useRef(text);
  useEffect(() => {
    if (!unsaved) {
      dropDraft(userId, id, stored.current);
      return;
    }
    stored.current = text;
    storeDraft(userId, id, { text, revision: base });
    // The stored draft is not enough: storage may be full, or another tab may store its own.
    const warn = (event: BeforeUnloadEvent) => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [userId, id, text, base, unsaved]);

  const step = (change: (now: History) => History) => {
    if (canEdit) setState((now) => ({ ...now, history: change(now.history) }));
  };

  return {
    source: useMemo(() => new Source(text), [text]),
    base,
    saved: latest.revision === saved.revision ? latest : saved,
    unsaved,
    /** Whether somebody else has saved a revision since the one that was edited. */
    behind: unsaved && base < saved.revision,
    canUndo: history.past.length > 0,
    canRedo: history.future.length > 0,
    /** Quick edits to one `subject` are undone together. */
    edit: (next: string, subject?: string) => {
      const last = subject === undefined ? undefined : { subject, at: performance.now() };
      step((now) => edited(now, next, last));
    },
    undo: () => step(undone),
    redo: () => step(redone),
    discard: () => step((now) => edited(now, textOf(saved))),
    /** Takes a text that holds all of a later revision. */
    rebase: (merged: { text: string; revision: number }) =>
      setState((now) => ({ ...now, history: begun(textOf(merged)), base: merged.revision })),
    /** What was typed while the request was under way stays, as a draft of the new revision. */
    markSaved: (revision: DesignRevision) => {
      // The page may be left before it is drawn again.
      dropDraft(userId, id, textOf(revision));
      setState((now) => ({ ...now, base: revision.revision, saved: revision }));
    },
  };
}
