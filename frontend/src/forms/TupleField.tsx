import { blockOf, getIn, listOf, type Value } from "../document/values";
import { resized } from "../tree/resizing";
import type { PartPath } from "../tree/parts";
import { Field } from "./Field";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { Frame } from "./Frame";
import { NumberField } from "./NumberField";
import type { Shape } from "./shapes";
import { starter } from "./starters";
import { columnsOf, itemOf } from "./words";

/** A few numbers that belong together, such as a place. */
export function TupleField(props: FieldProps<Extract<Shape, { is: "tuple" }>>) {
  const { path, shape, label, about, fallback, required } = props;
  const form = useForm();
  const value = useValue(path);
  const columns = columnsOf(about);
  const named = columns.some((column) => column.length > 1);

  const setItem = (k: number, item: Value | undefined) => {
    const whole = listOf(value ?? fallback ?? starter(shape, form, path));
    const next = shape.items.map((_, j) => (j === k ? item : whole[j]) ?? null);
    if (item === undefined && !required) form.set(path, undefined);
    else if (about && ["Grid.cell", "SteelSystem.cage"].includes(about.id) && hasFixedAnchor(form.data, path)) {
      const { data, notes } = resized(form.library.shape, form.data, path.slice(0, 2) as unknown as PartPath, {
        [about.name]: next,
      });
      form.replace(data, notes);
    } else form.set(path, next);
  };

  return (
    <Frame {...props} light shown={[...shape.items.keys()]}>
      <div className={shape.items[0].is === "number" ? classes.row : classes.stack}>
        {shape.items.map((item, k) =>
          item.is === "number" ? (
            <NumberField
              key={k}
              path={[...path, k]}
              label={named ? columns[k] : `${label} ${columns[k]}`}
              about={about}
              bare={!named}
              prefix={!named && columns[k]}
              unit={about?.units[about.units.length > 1 ? k : 0]}
              fallback={getIn(fallback, [k])}
              onSet={(number) => setItem(k, number)}
            />
          ) : (
            <Field
              key={k}
              path={[...path, k]}
              shape={item}
              label={`${itemOf(about)} ${"AB"[k]}`}
              about={about}
              required
            />
          ),
        )}
      </div>
    </Frame>
  );
}

function hasFixedAnchor(data: Value, [group, name]: FieldProps["path"]): boolean {
  return Object.values(blockOf(getIn(data, [group, name, "legs", "each"]))).some((leg) => getIn(leg, ["anchor_at"]));
}
