import { NativeSelect } from "@mantine/core";
import { IconX } from "@tabler/icons-react";
import { blockOf, freeName, withKeyRenamed, without } from "../document/values";
import { Entry } from "./Entry";
import { Field } from "./Field";
import { focusSoon } from "./focus";
import { markOf, useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { AddButton, Frame, Problems, Tool } from "./Frame";
import { KEYS } from "./references";
import type { Shape } from "./shapes";
import { starter } from "./starters";
import { itemOf, lowered } from "./words";

/** Values by name. Where the names are those of other parts, they are chosen and not typed. */
export function MapField(props: FieldProps<Extract<Shape, { is: "map" }>>) {
  const { path, shape, label, about, required } = props;
  const form = useForm();
  const entries = blockOf(useValue(path));
  const names = Object.keys(entries);
  const free = KEYS[about?.id ?? ""]?.names(form, path).filter((name) => !names.includes(name));

  const add = (name: string) => {
    form.set([...path, name], shape.item.is === "list" ? [] : starter(shape.item, form, [...path, name], about));
    focusSoon([...path, name]);
  };
  const rename = (old: string, name: string) => {
    if (name && !names.includes(name)) form.set(path, withKeyRenamed(entries, old, name));
  };
  const remove = (name: string) => {
    form.set(path, names.length > 1 || required ? without(entries, [name]) : undefined);
    focusSoon(path);
  };
  const adding = free?.length !== 0 && (
    <AddButton
      label={names.length > 0 ? `to ${lowered(label)}` : label}
      onClick={() => add(free?.[0] ?? freeName(lowered(itemOf(about)), names))}
    />
  );
  if (names.length === 0) {
    return (
      <div className={classes.absent} {...markOf(props)}>
        {adding}
        <Problems path={path} />
      </div>
    );
  }

  return (
    <Frame {...props} shown={names}>
      {names.map((name, k) => (
        <div key={k} className={classes.stack}>
          <div className={classes.item}>
            {free ? (
              <NativeSelect
                size="xs"
                aria-label={`${label} ${k + 1}`}
                disabled={form.readOnly}
                data={[name, ...free]}
                value={name}
                onChange={(event) => rename(name, event.currentTarget.value)}
              />
            ) : (
              <Entry
                aria-label={`Name of ${name}`}
                readOnly={form.readOnly}
                value={name}
                onFinish={(text) => rename(name, text.trim())}
              />
            )}
            <Tool label={`Remove ${name}`} icon={IconX} onClick={() => remove(name)} />
          </div>
          <Field path={[...path, name]} shape={shape.item} label={name} about={about} required bare />
        </div>
      ))}
      {adding}
    </Frame>
  );
}
