/** The field for any value of a design, chosen by its shape. */
import { Text } from "@mantine/core";
import { focusSoon } from "./focus";
import { BlockField } from "./BlockField";
import { CellsField } from "./CellsField";
import { DirectionField } from "./DirectionField";
import { markOf, useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { AddButton, Problems } from "./Frame";
import { CountField, LegsField } from "./GridFields";
import { ListField } from "./ListField";
import { MapField } from "./MapField";
import { NumberField } from "./NumberField";
import { ReferenceField } from "./ReferenceField";
import { NAMES } from "./references";
import { kindsOf, type Shape } from "./shapes";
import { ChoiceField, ChoicesField, FlagField, TextField } from "./SimpleFields";
import { starter } from "./starters";
import { TupleField } from "./TupleField";
import { UnionField } from "./UnionField";

export function Field(props: FieldProps) {
  const { shape, about, path } = props;
  const value = useValue(path);
  const own = about?.name === path.at(-1) ? about?.id : "";

  if (own && /^(Grid|SteelSystem)\.(rows|columns)$/.test(own)) return <CountField {...props} />;
  if (own === "Grid.cells") return <CellsField {...props} />;
  if (own === "Legs.each") return <LegsField {...props} />;
  if (value === undefined && isAddedWhole(props)) return <AbsentField {...props} />;
  switch (shape.is) {
    case "number":
      return <NumberField {...props} />;
    case "text": {
      const target = NAMES[about?.id ?? ""];
      return target ? <ReferenceField {...props} target={target} /> : <TextField {...props} />;
    }
    case "flag":
      return <FlagField {...props} />;
    case "choice":
      return <ChoiceField {...props} options={shape.options} />;
    case "tuple":
      return <TupleField {...props} shape={shape} />;
    case "list":
      return shape.item.is === "choice" ? (
        <ChoicesField {...props} options={shape.item.options} />
      ) : (
        <ListField {...props} shape={shape} />
      );
    case "map":
      return <MapField {...props} shape={shape} />;
    case "union":
      return kindsOf(shape).size > 0 ? <BlockField {...props} /> : <UnionField {...props} shape={shape} />;
    case "block":
      return shape.model === "Direction" ? <DirectionField {...props} /> : <BlockField {...props} />;
  }
}

export const isBlockShape = (shape: Shape) => shape.is === "block" || kindsOf(shape).size > 0;

function isAddedWhole({ shape, fallback }: FieldProps): boolean {
  if (shape.is === "list") return shape.item.is === "block" || !Array.isArray(fallback) || fallback.length === 0;
  return isBlockShape(shape) && fallback === undefined;
}

/** A block or a list that the design leaves out. It starts from what held in its place, if anything did. */
function AbsentField(props: FieldProps) {
  const { shape, path, label, about, fallback } = props;
  const form = useForm();
  const inherited = Array.isArray(fallback) && fallback.length > 0;
  const add = () => {
    form.set(path, inherited ? fallback : starter(shape, form, path, about));
    focusSoon(path);
  };
  return (
    <div className={classes.absent} {...markOf(props)}>
      <AddButton label={inherited ? `its own ${about?.name ?? label}` : label} onClick={add} />
      {form.readOnly && (
        <Text size="xs" c="dimmed">
          {label}: {inherited ? "as the rest" : "none"}
        </Text>
      )}
      <Problems path={path} />
    </div>
  );
}
