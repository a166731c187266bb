import { Button, Modal, NativeSelect, Stack, Text } from "@mantine/core";
import { useState } from "react";
import { getIn, setIn, textOf, type Path } from "../document/values";
import { asEntry, asOwn, entriesFor, familyInWords, familyOf, nearestIn, sizeInWords } from "./catalogue";
import { useForm, useValue } from "./form";
import classes from "./Form.module.css";
import { Frame } from "./Frame";
import type { CatalogueEntry } from "./library";
import { inWords, lowered } from "./words";

interface PickerProps {
  entries: CatalogueEntry[];
  /** "" for a part that has its own values. */
  name: string;
  offersOwn?: boolean;
  onPick: (name: string) => void;
}

function Picker({ entries, name, offersOwn, onPick }: PickerProps) {
  const { readOnly } = useForm();
  const entry = entries.find((each) => each.name === name);
  const family = name && familyOf(name);
  const families = new Set([...entries.map((each) => familyOf(each.name)), ...(family ? [family] : [])]);
  const sizes = entries.filter((each) => familyOf(each.name) === family);
  return (
    <Stack gap={6}>
      <NativeSelect
        size="xs"
        label="Family"
        disabled={readOnly}
        data={[
          ...(offersOwn ? [{ value: "", label: "None: its own values" }] : []),
          ...[...families].map((value) => ({ value, label: familyInWords(value) })),
        ]}
        value={family}
        onChange={({ currentTarget: { value } }) => onPick(value && nearestIn(entries, value, name))}
      />
      {name && (
        <NativeSelect
          size="xs"
          label="Size"
          disabled={readOnly}
          data={[...(entry ? [] : [name]), ...sizes.map((each) => ({ value: each.name, label: sizeInWords(each) }))]}
          value={name}
          onChange={(event) => onPick(event.currentTarget.value)}
        />
      )}
      {entry && (
        <details className={classes.source}>
          <summary>Typical values. Use your supplier's certified strength.</summary>
          {entry.source}
        </details>
      )}
    </Stack>
  );
}

/** Makes a type one of the catalogue's, or gives it values of its own. */
export function CatalogueField({ path }: { path: Path }) {
  const form = useForm();
  const part = useValue(path);
  const name = textOf(getIn(part, ["catalogue"]));
  const pick = (next: string) => {
    if (!next) {
      form.set(path, asOwn(part, form.library.catalogue.get(name)));
      return;
    }
    const { part: entry, dropped } = asEntry(part, next);
    const lost = dropped.map((key) => lowered(inWords(key))).join(", ");
    form.replace(setIn(form.data, path, entry), lost ? [`The part's own values were taken out: ${lost}.`] : []);
  };
  return (
    <Frame path={[...path, "catalogue"]} label="Catalogue">
      <Picker entries={entriesFor(form.library, String(path[0]))} name={name} offersOwn onPick={pick} />
    </Frame>
  );
}

interface DialogProps {
  entries: CatalogueEntry[];
  onTake: (name: string) => void;
  onClose: () => void;
}

export function CatalogueDialog({ entries, onTake, onClose }: DialogProps) {
  const [name, setName] = useState(entries[0].name);
  return (
    <Modal opened title="From the catalogue" onClose={onClose} closeButtonProps={{ "aria-label": "Close" }}>
      <Stack>
        <Picker entries={entries} name={name} onPick={setName} />
        <Text size="xs" c="dimmed">
          It is added to the design's parts, and used here.
        </Text>
        <Button onClick={() => onTake(name)}>Use this part</Button>
      </Stack>
    </Modal>
  );
}
