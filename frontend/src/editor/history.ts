/** The text being edited, with the ways back and forward. The forms, the views and the text share this one history. */
export interface History {
  text: string;
  past: string[];
  future: string[];
  /** What the last edit was to, and its time in ms. */
  last?: { subject: string; at: number };
}

const MOST_STEPS = 200;
const PAUSE_MS = 1000;

export const begun = (text: string): History => ({ text, past: [], future: [] });

/** Edits to one `subject` with no pause between them are one step, as the digits of a number are. */
export function edited(history: History, text: string, last?: History["last"]): History {
  if (text === history.text) return history;
  const goesOn = last && last.subject === history.last?.subject && last.at - history.last.at < PAUSE_MS;
  return { text, past: goesOn ? history.past : [...history.past, history.text].slice(-MOST_STEPS), future: [], last };
}

export function undone(history: History): History {
  const { text, past, future } = history;
  return past.length > 0
    ? { text: past[past.length - 1], past: past.slice(0, -1), future: [text, ...future] }
    : history;
}

export function redone(history: History): History {
  const { text, past, future } = history;
  return future.length > 0 ? { text: future[0], past: [...past, text], future: future.slice(1) } : history;
}
