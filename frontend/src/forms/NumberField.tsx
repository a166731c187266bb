import type { ReactNode } from "react";
import { numberOf, type Value } from "../document/values";
import { Entry } from "./Entry";
import { markOf, useForm, useProblems, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { inFieldUnit, shownNumber, shownUnit, typedNumber } from "./numbers";
import { plain } from "./words";

interface Props extends Omit<FieldProps, "shape"> {
  /** In place of the key's own; "" shows none. */
  unit?: string;
  prefix?: ReactNode;
  /** In place of setting the value at `path`. */
  onSet?: (value: Value | undefined) => void;
}

export function NumberField(props: Props) {
  const { path, label, about, fallback, required, bare, prefix } = props;
  const form = useForm();
  const [value, problems] = [useValue(path), useProblems(path)];
  const unit = shownUnit(props.unit ?? about?.units[0] ?? "");
  // An item of a list that has been emptied keeps its place.
  const set = props.onSet ?? ((next) => form.set(path, next ?? (typeof path.at(-1) === "number" ? null : undefined)));
  return (
    <Entry
      label={bare ? undefined : label}
      aria-label={unit.symbol ? `${label} (${unit.symbol})` : label}
      aria-description={about && plain(about.help)}
      aria-required={required}
      wrapperProps={markOf(props)}
      readOnly={form.readOnly}
      value={shownNumber(value, unit)}
      placeholder={numberOf(fallback) === undefined ? "" : shownNumber(fallback, unit)}
      error={problems.map(({ message }) => inFieldUnit(plain(message), unit)).join(" ")}
      leftSection={prefix && <span className={classes.unit}>{prefix}</span>}
      leftSectionPointerEvents="none"
      leftSectionWidth={prefix ? 22 : undefined}
      rightSection={unit.symbol && <span className={classes.unit}>{unit.symbol}</span>}
      rightSectionPointerEvents="none"
      rightSectionWidth={unit.symbol ? 12 + 6 * unit.symbol.length : undefined}
      onType={(text) => {
        const number = typedNumber(text, unit);
        if (number === undefined) return undefined;
        set(number);
        return shownNumber(number, unit);
      }}
      // What is no number goes into the design too, so that the engine says what is wrong and nothing else is saved.
      onFinish={(text) => set(text.trim() || undefined)}
    />
  );
}
