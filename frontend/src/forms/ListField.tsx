import { Button } from "@mantine/core";
import { IconArrowUp, IconX } from "@tabler/icons-react";
import { useState } from "react";
import { blockOf, getIn, listOf, numberOf, type Value } from "../document/values";
import { BlockField } from "./BlockField";
import { Field, isBlockShape } from "./Field";
import { focusSoon } from "./focus";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { AddButton, Frame, Tool } from "./Frame";
import { NAMES } from "./references";
import type { Shape } from "./shapes";
import { starter } from "./starters";
import { itemOf, lowered } from "./words";

/** A seabed or a hull can have many thousands of values, so a long list is drawn a page at a time. */
const PAGE = 24;
/** m from one level of a profile to a new one. */
const LEVEL_STEP = 10;

export function ListField(props: FieldProps<Extract<Shape, { is: "list" }>>) {
  const { path, shape, about, fallback, required } = props;
  const form = useForm();
  const items = listOf(useValue(path) ?? fallback);
  const [count, setCount] = useState(items.length > PAGE ? 0 : PAGE);
  const shown = items.slice(0, count);
  const noun =
    shape.item.is === "list" || (shape.item.is === "tuple" && itemOf(about) === "Item") ? "Row" : itemOf(about);

  const set = (next: Value[]) => form.set(path, next.length === 0 && !required ? undefined : next);
  const another = (): Value => {
    const last = items.at(-1);
    const unused = NAMES[about?.id ?? ""]?.names(form, path).find((name) => !items.includes(name));
    if (shape.item.is === "text") return unused ?? "";
    const depth = numberOf(getIn(last, ["depth"]));
    if (depth !== undefined) return { ...blockOf(last), depth: depth + LEVEL_STEP };
    return last ?? starter(shape.item, form, [...path, 0], about);
  };
  const add = () => {
    set([...items, another()]);
    setCount(Math.max(count, items.length + 1));
    focusSoon([...path, items.length]);
  };

  const item = (_: Value, k: number) => {
    const label = `${noun} ${k + 1}`;
    const field = {
      path: [...path, k],
      shape: shape.item,
      label,
      about,
      required: true,
      fallback: getIn(fallback, [k]),
    };
    const fixed = required && items.length <= shape.least;
    const remove = () => {
      set(items.toSpliced(k, 1));
      focusSoon(path);
    };
    const removal = <Tool label={`Remove ${lowered(label)}`} icon={IconX} disabled={fixed} onClick={remove} />;
    if (!isBlockShape(shape.item)) {
      return (
        <div key={k} className={classes.item}>
          <Field {...field} bare />
          {removal}
        </div>
      );
    }
    const raise = () => set(items.toSpliced(k - 1, 2, items[k], items[k - 1]));
    const tools = (
      <>
        {k > 0 && <Tool label={`Move ${lowered(label)} up`} icon={IconArrowUp} onClick={raise} />}
        {removal}
      </>
    );
    return <BlockField key={k} {...field} fallback={undefined} tools={tools} />;
  };

  return (
    <Frame {...props} light={!isBlockShape(shape.item)} shown={[...shown.keys()]}>
      <div className={shape.item.is === "number" ? classes.numbers : classes.stack}>{shown.map(item)}</div>
      {items.length > count && (
        <Button size="compact-xs" variant="default" className={classes.add} onClick={() => setCount(count + PAGE)}>
          Show {Math.min(PAGE, items.length - count)} more of {items.length}
        </Button>
      )}
      {items.length < shape.most && <AddButton label={noun} onClick={add} />}
    </Frame>
  );
}
