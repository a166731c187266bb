import { Anchor } from "@mantine/core";
import { getIn, type Value } from "../document/values";
import { Field } from "./Field";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { keyIn, optionOf, type Shape } from "./shapes";
import { starter } from "./starters";

/** The key of a block that its short form stands for. */
const SHORT_FOR = ["value", "method", "based_on"];

function offerOf(option: Shape): string {
  if (option.is === "choice") return option.options.length === 1 ? `Use “${option.options[0]}”` : "Choose a method";
  if (option.is === "block")
    return (
      { RuleSet: "Write own rules", RuleValue: "Give a source", Shape: "Give one shape" }[option.model] ??
      "Give details"
    );
  return (
    { number: "Give a number", text: "Choose by name", tuple: "Give a place" }[option.is as string] ?? "Give several"
  );
}

/** A value that may be given in more than one way, with a link to each other way. */
export function UnionField(props: FieldProps<Extract<Shape, { is: "union" }>>) {
  const { path, shape, about, fallback } = props;
  const form = useForm();
  const value = useValue(path) ?? fallback;
  const option =
    value === undefined
      ? (shape.options.find(({ is }) => is === "number") ?? shape.options[0])
      : optionOf(shape, value);

  const converted = (other: Shape): Value => {
    const short = SHORT_FOR.find((name) => keyIn(option, name) ?? keyIn(other, name));
    if (value !== undefined && other.is === "list") return [value];
    if (value !== undefined && short && other.is === "block") return { [short]: value };
    const inner = option.is === "list" ? getIn(value, [0]) : short && getIn(value, [short]);
    return inner ?? starter(other, form, path, about);
  };

  return (
    <div className={["number", "choice"].includes(option.is) ? undefined : classes.wide}>
      <Field {...props} shape={option} fallback={value === fallback ? fallback : undefined} />
      {!form.readOnly &&
        shape.options
          .filter((other) => other !== option)
          .map((other) => (
            <Anchor
              key={other.is}
              component="button"
              className={classes.other}
              onClick={() => form.set(path, converted(other))}
            >
              {offerOf(other)}
            </Anchor>
          ))}
    </div>
  );
}
