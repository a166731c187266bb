import { ActionIcon, Button } from "@mantine/core";
import { IconPlus, IconX, type Icon } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { getIn, keyOf, type Path } from "../document/values";
import { markOf, useForm, useProblems, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { lowered, plain } from "./words";

interface Props extends Omit<FieldProps, "shape"> {
  /** The steps from `path` that have fields of their own, which show their own problems. */
  shown?: readonly (string | number)[];
  /** For a few controls that read as one field. */
  light?: boolean;
  /** Whether its children show all its problems. */
  quiet?: boolean;
  tools?: ReactNode;
  children: ReactNode;
}

/** A titled group of fields. */
export function Frame({ shown, light, quiet, tools, children, ...field }: Props) {
  return (
    <div role="group" aria-label={field.label} className={light ? classes.light : classes.frame} {...markOf(field)}>
      {(!field.bare || tools) && (
        <div className={classes.title}>
          <span>{!field.bare && field.label}</span>
          {tools}
        </div>
      )}
      {!quiet && <Problems path={field.path} shown={shown} />}
      {children}
    </div>
  );
}

export function Problems({ path, shown }: Pick<Props, "path" | "shown">) {
  const { data, set, readOnly } = useForm();
  return useProblems(path, shown).map(({ key, message }, k) => {
    const inner = key.slice(keyOf(path).length).replace(/^\./, "");
    const stray = message.startsWith("unknown key") && getIn(data, [...path, inner]) !== undefined;
    return (
      <div key={k} role="alert" className={classes.problem}>
        {inner && <b>{inner}: </b>}
        {plain(message)}
        {stray && !readOnly && (
          <Button size="compact-xs" variant="default" ml="xs" onClick={() => set([...path, inner], undefined)}>
            Remove {inner}
          </Button>
        )}
      </div>
    );
  });
}

export function Tool({
  label,
  icon: Symbol,
  ...rest
}: {
  label: string;
  icon: Icon;
  disabled?: boolean;
  onClick: () => void;
}) {
  if (useForm().readOnly) return null;
  return (
    <ActionIcon
      size="sm"
      variant="subtle"
      color="gray"
      aria-label={label}
      title={label}
      className={classes.tool}
      {...rest}
    >
      <Symbol size={14} />
    </ActionIcon>
  );
}

export function RemoveTool({ label, path }: { label: string; path: Path }) {
  const { set } = useForm();
  return <Tool label={`Remove ${lowered(label)}`} icon={IconX} onClick={() => set(path, undefined)} />;
}

export function AddButton({ label, onClick }: { label: string; onClick: () => void }) {
  if (useForm().readOnly) return null;
  return (
    <Button
      size="compact-xs"
      variant="subtle"
      className={classes.add}
      leftSection={<IconPlus size={13} />}
      onClick={onClick}
    >
      Add {lowered(label)}
    </Button>
  );
}
