import { NativeSelect } from "@mantine/core";
import { blockOf, numberOf } from "../document/values";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { Frame, RemoveTool } from "./Frame";
import { NumberField } from "./NumberField";

/** Each way of giving a direction, to and from the compass bearing that it travels towards. */
const WAYS = {
  from: { label: "Coming from", turn: (degrees: number) => degrees + 180 },
  towards: { label: "Going towards", turn: (degrees: number) => degrees },
  angle: { label: "Angle from +x", turn: (degrees: number) => 90 - degrees },
};
type Way = keyof typeof WAYS;

/** Giving it another way keeps the direction. */
export function DirectionField(props: FieldProps) {
  const { path, label, about, required } = props;
  const { set, readOnly } = useForm();
  const given = blockOf(useValue(path));
  const ways = Object.keys(WAYS) as Way[];
  const way = ways.find((each) => (given[each] ?? null) !== null) ?? ways.find((each) => each in given) ?? "from";
  const turnTo = (other: Way) => {
    const degrees = WAYS[other].turn(WAYS[way].turn(numberOf(given[way]) ?? 0));
    set(path, { [other]: Number((((degrees % 360) + 360) % 360).toFixed(6)) });
  };
  return (
    <Frame {...props} light shown={[way]} tools={!required && <RemoveTool label={label} path={path} />}>
      <div className={classes.row}>
        <NativeSelect
          size="xs"
          aria-label={`${label} given as`}
          disabled={readOnly}
          data={ways.map((value) => ({ value, label: WAYS[value].label }))}
          value={way}
          onChange={(event) => turnTo(event.currentTarget.value as Way)}
        />
        <NumberField
          path={[...path, way]}
          label={label}
          about={about}
          unit="deg"
          bare
          onSet={(degrees) => set(path, { [way]: degrees ?? null })}
        />
      </div>
    </Frame>
  );
}
