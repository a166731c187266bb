import {
  Button,
  Checkbox,
  Group,
  Modal,
  MultiSelect,
  NativeSelect,
  NumberInput,
  SimpleGrid,
  TagsInput,
  TextInput,
} from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconAdjustments } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Form } from "../../shell/Form";
import { uploadsQuery, type RecordOptions, type Stored } from "../queries";

interface Props {
  file: Stored;
  options: RecordOptions;
  onChange: (options: RecordOptions) => void;
}

const AS_FILE = { value: "", label: "As the file says" };
const SENSES = [AS_FILE, { value: "from", label: "From" }, { value: "towards", label: "Towards" }];
const SPEEDS = ["m/s", "cm/s", "mm/s", "knots", "km/h", "mph", "ft/s"];
const UNITS = [
  ["current", "Unit of the current", SPEEDS],
  ["wave", "Unit of the waves", ["m", "dm", "cm", "mm", "ft"]],
  ["wind", "Unit of the wind", SPEEDS],
] as const;

/** Numbers parted by blanks. Commas part nothing, since they are decimal marks to many. */
const NUMBERS = String.raw`\s*(\d+([.,]\d+)?(\s+|$))*`;
const numbersIn = (text: string) => text.replaceAll(",", ".").split(/\s+/).filter(Boolean).map(Number);

function Fields({ file, options, onChange }: Props) {
  const [draft, setDraft] = useState(options);
  const [periods, setPeriods] = useState(options.return_period?.join(" ") ?? "");
  const [fetches, setFetches] = useState(options.fetch_km?.join(" ") ?? "");
  const set = (key: keyof RecordOptions, value: unknown) =>
    setDraft({ ...draft, [key]: value === "" ? undefined : value });
  const { data: uploads = [] } = useQuery(uploadsQuery(file.project));
  const others = uploads.filter(({ kind, name }) => kind === "site_record" && name !== file.upload.name);
  const units = draft.unit ?? [];

  return (
    <Form
      action="Read again"
      state={{ isPending: false, error: null }}
      onSubmit={() => onChange({ ...draft, return_period: numbersIn(periods), fetch_km: numbersIn(fetches) })}
    >
      <MultiSelect
        label="Read together with"
        description="Other records of this site: later years, other depths, or waves and wind."
        data={[...new Set([...others.map(({ name }) => name), ...(draft.also ?? [])])]}
        value={draft.also ?? []}
        onChange={(names) => set("also", names)}
      />
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        {UNITS.map(([subject, label, choices]) => (
          <NativeSelect
            key={subject}
            label={label}
            data={[AS_FILE, ...choices.map((unit) => ({ value: `${subject}=${unit}`, label: unit }))]}
            value={units.find((each) => each.startsWith(subject)) ?? ""}
            onChange={({ currentTarget: { value } }) =>
              set("unit", [...units.filter((each) => !each.startsWith(subject)), ...(value ? [value] : [])])
            }
          />
        ))}
        {(["current_direction", "wave_direction"] as const).map((key) => (
          <NativeSelect
            key={key}
            label={key === "wave_direction" ? "Direction of the waves" : "Direction of the current"}
            data={SENSES}
            value={draft[key] ?? ""}
            onChange={(event) => set(key, event.currentTarget.value)}
          />
        ))}
        <NumberInput
          label="Depth of the current, m"
          placeholder="5"
          min={0}
          hideControls
          value={draft.depth ?? ""}
          onChange={(depth) => set("depth", depth)}
        />
        <NumberInput
          label="Sectors"
          placeholder="8"
          min={4}
          max={36}
          allowDecimal={false}
          hideControls
          value={draft.sectors ?? ""}
          onChange={(count) => set("sectors", count)}
        />
        <TextInput
          label="Return periods, years"
          placeholder="10 50"
          pattern="[\d\s]*"
          title="Whole numbers, with blanks between"
          value={periods}
          onChange={(event) => setPeriods(event.currentTarget.value)}
        />
        <NumberInput
          label="Design life, years"
          min={1}
          hideControls
          value={draft.design_life ?? ""}
          onChange={(life) => set("design_life", life)}
        />
      </SimpleGrid>
      <TextInput
        label="Fetch, km"
        description="For waves from the wind: one for each sector, clockwise from north, with blanks between."
        pattern={NUMBERS}
        title="Numbers, with blanks between"
        value={fetches}
        onChange={(event) => setFetches(event.currentTarget.value)}
      />
      <TagsInput
        label="Column meanings"
        description="Such as F1=current_speed 5 m, or F1=ignore. Press Enter after each."
        splitChars={[]}
        value={draft.column ?? []}
        onChange={(meanings) => set("column", meanings)}
      />
      <Checkbox
        label="Fit the current's extremes"
        description="In place of NS 9415's factors. For a record of a year or more."
        checked={draft.fit_current ?? false}
        onChange={(event) => set("fit_current", event.currentTarget.checked)}
      />
      <Group>
        <Button size="compact-sm" variant="default" onClick={() => onChange({})}>
          Forget all answers
        </Button>
      </Group>
    </Form>
  );
}

/** Every choice of how a record is read, the answers that were given among them. */
export function ReadingForm({ onChange, ...rest }: Props) {
  const [opened, { open, close }] = useDisclosure();
  const apply = (options: RecordOptions) => {
    onChange(options);
    close();
  };
  return (
    <>
      <Button variant="default" leftSection={<IconAdjustments size={16} />} onClick={open}>
        How to read it
      </Button>
      <Modal
        opened={opened}
        onClose={close}
        title="How to read it"
        size="lg"
        closeButtonProps={{ "aria-label": "Close" }}
      >
        <Fields {...rest} onChange={apply} />
      </Modal>
    </>
  );
}
