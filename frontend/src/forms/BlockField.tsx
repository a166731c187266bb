import { UnstyledButton } from "@mantine/core";
import { IconChevronDown, IconChevronRight } from "@tabler/icons-react";
import { useState, type ReactNode } from "react";
import { blockOf, getIn, isWithin, textOf } from "../document/values";
import { CatalogueField } from "./CatalogueField";
import { Field } from "./Field";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { Frame, Problems, RemoveTool } from "./Frame";
import { layoutOf } from "./layouts";
import { keyIn, kindsOf, optionOf, type Key } from "./shapes";
import { ChoiceField } from "./SimpleFields";
import { asKind } from "./starters";
import { labelOf, lowered } from "./words";

export function BlockField({ tools, ...props }: FieldProps & { tools?: ReactNode }) {
  const { path, label, required, fallback } = props;
  const removable = !required && fallback === undefined;
  return (
    <Frame {...props} quiet tools={tools ?? (removable && <RemoveTool label={label} path={path} />)}>
      <BlockKeys {...props} />
    </Frame>
  );
}

/** A field for each key of a block, but those to `omit`, which have forms of their own. */
export function BlockKeys({ omit = [], ...props }: FieldProps & { omit?: readonly string[] }) {
  const { path, shape } = props;
  const form = useForm();
  const value = useValue(path);
  const [opened, setOpened] = useState(false);
  const block = optionOf(shape, value);
  if (block.is !== "block") return null;

  const kinds = shape.is === "union" ? [...kindsOf(shape).keys()] : [];
  const entry = form.library.catalogue.get(textOf(getIn(value, ["catalogue"])));
  const inherited = entry?.values ?? blockOf(props.fallback);
  const { first, more } = layoutOf(block, [...omit, "catalogue", ...(kinds.length > 0 ? ["kind"] : [])]);
  const troubled = more.some(({ name }) => form.problems.some(({ key }) => isWithin(key, [...path, name])));
  // It stays open while the problem is being mended.
  if (troubled && !opened) setOpened(true);
  const given = more.filter(({ name }) => getIn(value, [name]) !== undefined).map((key) => lowered(labelOf(key)));

  const field = (key: Key) => (
    <Field
      key={key.name}
      path={[...path, key.name]}
      shape={key.shape}
      label={labelOf(key)}
      about={key}
      fallback={getIn(inherited, [key.name]) ?? key.default}
      required={key.required && !entry}
    />
  );
  const Chevron = opened ? IconChevronDown : IconChevronRight;
  return (
    <div className={classes.fields}>
      <Problems path={path} shown={block.keys.map(({ name }) => name)} />
      {kinds.length > 0 && (
        <ChoiceField
          path={[...path, "kind"]}
          label="Kind"
          about={keyIn(block, "kind")}
          required
          fallback={keyIn(block, "kind")?.default}
          options={kinds}
          onChoose={(kind) => form.set(path, asKind(shape, value, kind, form, path))}
        />
      )}
      {keyIn(block, "catalogue") && <CatalogueField path={path} />}
      {first.map(field)}
      {more.length > 0 && (
        <UnstyledButton className={classes.more} aria-expanded={opened} onClick={() => setOpened(!opened)}>
          <Chevron size={13} /> More{given.length > 0 && !opened && `: ${given.join(", ")}`}
        </UnstyledButton>
      )}
      {opened && more.map(field)}
    </div>
  );
}
