import { ActionIcon, Button } from "@mantine/core";
import { IconMinus, IconPlus } from "@tabler/icons-react";
import { blockOf, isWithin, numberOf, textOf } from "../document/values";
import type { PartPath } from "../tree/parts";
import { resized } from "../tree/resizing";
import { Entry } from "./Entry";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { Frame } from "./Frame";
import { legNames } from "./references";
import { useControl } from "./SimpleFields";

/** Rows or columns. It waits for Enter, since the 1 on the way to 12 would take parts away. */
export function CountField(props: FieldProps) {
  const { path, shape, label, fallback } = props;
  const form = useForm();
  const value = useValue(path) ?? fallback;
  const [count, most] = [numberOf(value) ?? 1, shape.is === "number" ? shape.most : 1];
  const set = (text: string) => {
    const next = Number(text);
    if (!Number.isInteger(next) || next < 1 || next > most) {
      form.set(path, text);
      return;
    }
    const part = path.slice(0, 2) as unknown as PartPath;
    const { data, notes } = resized(form.library.shape, form.data, part, { [path[2]]: next });
    form.replace(data, notes);
  };
  const step = (by: number) => {
    if (!form.readOnly && count + by >= 1 && count + by <= most) set(String(count + by));
  };
  const stepper = (by: number, Symbol: typeof IconPlus, verb: string) =>
    !form.readOnly && (
      <ActionIcon
        size="sm"
        variant="subtle"
        color="gray"
        tabIndex={-1}
        aria-label={`${verb} ${label.toLowerCase()}`}
        onClick={() => step(by)}
      >
        <Symbol size={13} />
      </ActionIcon>
    );
  return (
    <Entry
      {...useControl(props)}
      role="spinbutton"
      aria-valuenow={count}
      aria-valuemin={1}
      aria-valuemax={most}
      inputMode="numeric"
      styles={{ input: { textAlign: "center" } }}
      readOnly={form.readOnly}
      value={textOf(value)}
      leftSection={stepper(-1, IconMinus, "Fewer")}
      rightSection={stepper(1, IconPlus, "More")}
      onFinish={(text) => text.trim() && set(text.trim())}
      onKeyDown={(event) => {
        if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
        event.preventDefault();
        step(event.key === "ArrowUp" ? 1 : -1);
      }}
    />
  );
}

/** A way to each leg's own form. */
export function LegsField(props: FieldProps) {
  const { path } = props;
  const { data, problems, select } = useForm();
  const own = blockOf(useValue(path));
  const names = [...new Set([...legNames(data, path), ...Object.keys(own)])];
  return (
    <Frame {...props}>
      <div className={classes.chips}>
        {names.map((name) => {
          const differs = Object.keys(blockOf(own[name])).length > 0;
          return (
            <Button
              key={name}
              size="compact-xs"
              variant={differs ? "filled" : "default"}
              color={problems.some(({ key }) => isWithin(key, [...path, name])) ? "red.9" : undefined}
              aria-label={`Leg ${name}${differs ? ", with its own values" : ""}`}
              onClick={() => select([...path, name])}
            >
              {name}
            </Button>
          );
        })}
      </div>
      <div className={classes.hint}>Choose a leg to make it differ from the rest. Those in colour do.</div>
    </Frame>
  );
}
