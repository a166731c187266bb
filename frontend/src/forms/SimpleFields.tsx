import { Checkbox, Group, NativeSelect } from "@mantine/core";
import { listOf, textOf } from "../document/values";
import { Entry } from "./Entry";
import { markOf, useForm, useProblems, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { Frame } from "./Frame";
import { choiceInWords, plain } from "./words";

type Props = Omit<FieldProps, "shape">;

/** What every single control has: its label, help and problems. */
export function useControl(props: Props) {
  const { path, label, about, bare } = props;
  return {
    size: "xs",
    label: bare ? undefined : label,
    "aria-label": bare ? label : undefined,
    "aria-description": about && plain(about.help),
    wrapperProps: markOf(props),
    error: useProblems(path)
      .map(({ message }) => plain(message))
      .join(" "),
  };
}

export function TextField(props: Props) {
  const { set, readOnly } = useForm();
  return (
    <Entry
      {...useControl(props)}
      className={classes.wide}
      readOnly={readOnly}
      value={textOf(useValue(props.path))}
      placeholder={textOf(props.fallback)}
      onType={(text) => {
        if (text) set(props.path, text);
        return text || undefined;
      }}
      onFinish={() => set(props.path, undefined)}
    />
  );
}

export function FlagField(props: Props) {
  const { set, readOnly } = useForm();
  return (
    <Checkbox
      {...useControl(props)}
      className={classes.flag}
      disabled={readOnly}
      checked={(useValue(props.path) ?? props.fallback) === true}
      onChange={({ currentTarget }) => set(props.path, currentTarget.checked)}
    />
  );
}

export function ChoiceField({
  options,
  onChoose,
  ...props
}: Props & { options: string[]; onChoose?: (choice: string) => void }) {
  const { set, readOnly } = useForm();
  const chosen = textOf(useValue(props.path) ?? props.fallback);
  const blank = !props.required && props.fallback === undefined;
  const all = new Set([...(blank ? [""] : []), ...options, chosen]);
  return (
    <NativeSelect
      {...useControl(props)}
      disabled={readOnly || all.size < 2}
      data={[...all].map((value) => ({ value, label: value ? choiceInWords(value) : "Not given" }))}
      value={chosen}
      onChange={({ currentTarget: { value } }) => (onChoose ? onChoose(value) : set(props.path, value || undefined))}
    />
  );
}

/** A list whose items come from a few choices. */
export function ChoicesField({ options, ...props }: Props & { options: string[] }) {
  const { set, readOnly } = useForm();
  const chosen = listOf(useValue(props.path) ?? props.fallback);
  const toggle = (choice: string) =>
    set(
      props.path,
      options.filter((each) => chosen.includes(each) !== (each === choice)),
    );
  return (
    <Frame {...props} light>
      <Group gap="md">
        {options.map((choice) => (
          <Checkbox
            key={choice}
            size="xs"
            label={choiceInWords(choice)}
            disabled={readOnly}
            checked={chosen.includes(choice)}
            onChange={() => toggle(choice)}
          />
        ))}
      </Group>
    </Frame>
  );
}
