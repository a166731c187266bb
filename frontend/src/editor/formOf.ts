import { EditError, unshared, withData, withValue } from "../document/edits";
import type { Source } from "../document/source";
import { keyOf } from "../document/values";
import { withConsequences } from "../forms/consequences";
import type { Form } from "../forms/form";
import { withNew } from "../forms/starters";
import type { Draft } from "./useDraft";

type Given = Omit<Form, "data" | "set" | "replace" | "unshare">;

/** The forms' hold on a draft. `tell` gets what each edit changed unasked, or why it could not be made. */
export function formOf({ source, edit }: Draft, given: Given, tell: (text: string, notes: string[]) => void): Form {
  const surroundings = { ...given, data: source.data };
  const attempt = (change: () => Source, notes: string[] = [], subject?: string) => {
    try {
      const { text } = change();
      edit(text, subject);
      tell(text, notes);
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      tell(source.text, [error.message]);
    }
  };
  return {
    ...surroundings,
    set(path, value) {
      const change = () => {
        const whole = withConsequences(surroundings, path, value);
        const result = whole ? withData(source, whole) : withValue(source, path, value);
        // A block that has just been added may have names that are still to be chosen.
        const added = typeof value === "object" && value !== null && !whole;
        return added ? withData(result, withNew({ ...surroundings, data: result.data }, path, value)) : result;
      };
      attempt(change, [], keyOf(path));
    },
    replace: (data, notes) => attempt(() => withData(source, data), notes),
    unshare: (path) => attempt(() => unshared(source, path)),
  };
}
