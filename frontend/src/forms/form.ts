import { createContext, use } from "react";
import type { InputProblem } from "../api/types";
import { getIn, isWithin, keyOf, type Block, type Path, type Value } from "../document/values";
import type { Surroundings } from "./references";
import type { Key, Shape } from "./shapes";

/** The design as the forms see it, and their ways to change it. */
export interface Form extends Surroundings {
  projectId: string;
  problems: readonly InputProblem[];
  readOnly: boolean;
  /** Undefined takes the key out. */
  set: (path: Path, value: Value | undefined) => void;
  /** The whole design at once. `notes` say what changed that the designer did not ask for. */
  replace: (data: Block, notes?: string[]) => void;
  /** Frees the value at `path` from the aliases that repeat it. */
  unshare: (path: Path) => void;
  select: (path: Path) => void;
}

export const FormContext = createContext<Form | null>(null);

export function useForm(): Form {
  const form = use(FormContext);
  if (!form) throw new Error("A field needs a form round it.");
  return form;
}

export interface FieldProps<S extends Shape = Shape> {
  path: Path;
  shape: S;
  label: string;
  /** The key that holds the value, or the list or map that it is in. */
  about?: Key;
  /** What holds while the design gives no value: the default, or the catalogue's. */
  fallback?: Value;
  required?: boolean;
  /** Whether the label is for screen readers alone. */
  bare?: boolean;
}

/** Null, like an absent key, gives undefined. */
export function useValue(path: Path): Value | undefined {
  return getIn(useForm().data, path) ?? undefined;
}

/** The problems at `path`, and those within it that none of the `shown` steps has a field for. */
export function useProblems(path: Path, shown: readonly (string | number)[] = []): InputProblem[] {
  return useForm().problems.filter(
    ({ key }) => isWithin(key, path) && !shown.some((step) => isWithin(key, [...path, step])),
  );
}

/** For a field's outermost element, so that help and a problem's link can find it. */
export function markOf({ path, about, label }: Omit<FieldProps, "shape">) {
  return { "data-key": keyOf(path), "data-help": about?.help ? `${label}: ${about.help}` : undefined };
}
