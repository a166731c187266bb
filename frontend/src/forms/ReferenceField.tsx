import { ActionIcon, NativeSelect } from "@mantine/core";
import { IconArrowRight } from "@tabler/icons-react";
import { useState } from "react";
import { freeName, getIn, same, setIn, textOf } from "../document/values";
import { entriesFor } from "./catalogue";
import { CatalogueDialog } from "./CatalogueField";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { namesIn, type Target } from "./references";
import { useControl } from "./SimpleFields";

/** No name can hold a control character. */
const FROM_CATALOGUE = "\u0001";

/** The name of another part, with a way to that part. */
export function ReferenceField({ target, ...props }: FieldProps & { target: Target }) {
  const { path, required, fallback } = props;
  const form = useForm();
  const [picking, setPicking] = useState(false);
  const chosen = textOf(useValue(path));
  const group = target.groups.at(0) ?? "";
  const entries = entriesFor(form.library, group, target.kinds);
  const names = target.names(form, path);
  const isRuleSet = names.length > 0 && names.every((name) => form.library.ruleSets.has(name));

  const blank = required ? "Choose…" : fallback === undefined ? "None" : `As the rest: ${textOf(fallback)}`;
  const options = [
    ...(required && chosen ? [] : [{ value: "", label: blank }]),
    ...(chosen && !names.includes(chosen) ? [{ value: chosen, label: chosen }] : []),
    ...names.map((value) => ({ value, label: (isRuleSet && form.library.ruleSets.get(value)) || value })),
    ...(entries.length > 0 ? [{ value: FROM_CATALOGUE, label: "From the catalogue…" }] : []),
  ];
  const take = (entry: string) => {
    const known = names.find((name) => same(getIn(form.data, [group, name]), { catalogue: entry }));
    const name = known ?? freeName(entry, namesIn(form.data, group));
    form.replace(setIn(setIn(form.data, [group, name], { catalogue: entry }), path, name));
    setPicking(false);
  };
  const control = useControl(props);
  const unchosen = names.length > 0 ? "Choose one." : "There is none to choose yet. Add that part first.";
  const leadsTo = group !== "cases" && namesIn(form.data, group).includes(chosen);

  return (
    <div className={isRuleSet ? `${classes.reference} ${classes.wide}` : classes.reference}>
      <NativeSelect
        {...control}
        error={control.error && !chosen ? unchosen : control.error}
        disabled={form.readOnly}
        data={options}
        value={chosen}
        onChange={({ currentTarget: { value } }) =>
          value === FROM_CATALOGUE ? setPicking(true) : form.set(path, value || undefined)
        }
      />
      {leadsTo && !props.bare && (
        <ActionIcon
          size="xs"
          variant="subtle"
          color="gray"
          aria-label={`Open ${chosen}`}
          title={`Open ${chosen}`}
          onClick={() => form.select([group, chosen])}
        >
          <IconArrowRight size={12} />
        </ActionIcon>
      )}
      {picking && <CatalogueDialog entries={entries} onTake={take} onClose={() => setPicking(false)} />}
    </div>
  );
}
