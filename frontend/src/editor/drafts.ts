/** Unsaved text, kept in the browser so that it outlives a reload, a closed tab or a sign-out. */
interface StoredDraft {
  text: string;
  /** The revision that it was edited from. */
  revision: number;
}

const keyOf = (userId: string, designId: string) => `seapen.draft.${userId}.${designId}`;
/** Where earlier releases kept a draft, with no word of its author. It goes to the first who edits the design. */
const unownedKeyOf = (designId: string) => `seapen.draft.${designId}`;

/** A tab's own draft comes first, since the one that outlives it is that of whichever tab was edited last. */
const stores = () => [sessionStorage, localStorage];

function draftIn(store: Storage, key: string): StoredDraft | null {
  try {
    const { text, revision } = JSON.parse(store.getItem(key) ?? "{}") as Partial<StoredDraft>;
    return typeof text === "string" && typeof revision === "number" ? { text, revision } : null;
  } catch {
    return null;
  }
}

/** Leaves alone a different draft, which another tab has stored since. */
function dropFrom(store: Storage, key: string, text: string): void {
  if (draftIn(store, key)?.text === text) store.removeItem(key);
}

export function readDraft(userId: string, designId: string): StoredDraft | null {
  const keys = [keyOf(userId, designId), unownedKeyOf(designId)];
  return keys.flatMap((key) => stores().map((store) => draftIn(store, key))).find(Boolean) ?? null;
}

export function storeDraft(userId: string, designId: string, draft: StoredDraft): void {
  for (const store of stores()) {
    try {
      store.setItem(keyOf(userId, designId), JSON.stringify(draft));
      dropFrom(store, unownedKeyOf(designId), draft.text);
    } catch (error) {
      // Full storage must not stop the typing. The editor still warns before its tab is closed.
      console.warn("The unsaved text could not be stored in the browser.", error);
    }
  }
}

export function dropDraft(userId: string, designId: string, text: string): void {
  for (const store of stores()) {
    dropFrom(store, keyOf(userId, designId), text);
    dropFrom(store, unownedKeyOf(designId), text);
  }
}
