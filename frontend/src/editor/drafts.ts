/** Unsaved text, kept in the browser so that it outlives a reload, a closed tab or a sign-out. */
interface StoredDraft {
  text: string;
  /** The revision that it was edited from. */
  revision: number;
}

const keyOf = (designId: string) => `seapen.draft.${designId}`;

/** A tab's own draft comes first, since the one that outlives it is that of whichever tab was edited last. */
const stores = () => [sessionStorage, localStorage];

function draftIn(store: Storage, designId: string): StoredDraft | null {
  try {
    const { text, revision } = JSON.parse(store.getItem(keyOf(designId)) ?? "{}") as Partial<StoredDraft>;
    return typeof text === "string" && typeof revision === "number" ? { text, revision } : null;
  } catch {
    return null;
  }
}

export function readDraft(designId: string): StoredDraft | null {
  return stores().reduce<StoredDraft | null>((found, store) => found ?? draftIn(store, designId), null);
}

export function storeDraft(designId: string, draft: StoredDraft): void {
  for (const store of stores()) {
    try {
      store.setItem(keyOf(designId), JSON.stringify(draft));
    } catch (error) {
      // Full storage must not stop the typing. The editor still warns before its tab is closed.
      console.warn("The unsaved text could not be stored in the browser.", error);
    }
  }
}

/** Leaves alone a different draft, which another tab has stored since. */
export function dropDraft(designId: string, text: string): void {
  for (const store of stores()) {
    if (draftIn(store, designId)?.text === text) store.removeItem(keyOf(designId));
  }
}
