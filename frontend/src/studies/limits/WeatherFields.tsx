import { TextInput } from "@mantine/core";
import { NumberField } from "../shared/NumberField";
import type { Hour, Sea } from "./weather";

const FIELDS = {
  current: { label: "Current", unit: "m/s", max: 10 },
  currentFrom: { label: "Current from", unit: "°", max: 360 },
  hs: { label: "Wave height, Hs", unit: "m", max: 30 },
  tp: { label: "Period, Tp", unit: "s", min: 0.5, max: 40 },
  wavesFrom: { label: "Waves from", unit: "°", max: 360 },
  wind: { label: "Wind", unit: "m/s", max: 120 },
  windFrom: { label: "Wind from", unit: "°", max: 360 },
};
type Key = keyof typeof FIELDS;

/** Each is needed when the other is above zero. */
const GOES_WITH: Partial<Record<Key, Key>> = { currentFrom: "current", tp: "hs", wavesFrom: "hs", windFrom: "wind" };

interface Props<Row> {
  row: Row;
  change: (changes: Partial<Row>) => void;
}

function Fields({ row, change, keys }: Props<Partial<Hour>> & { keys: Key[] }) {
  return keys.map((key) => (
    <NumberField
      key={key}
      flex="1 1 108px"
      maw={170}
      min={0}
      {...FIELDS[key]}
      // An empty row of a forecast would be a "go" for a flat calm.
      required={key === "current" || (GOES_WITH[key] && Number(row[GOES_WITH[key]]) > 0)}
      value={row[key] ?? ""}
      onChange={(typed) => change({ [key]: typed })}
    />
  ));
}

export function SeaFields(props: Props<Sea>) {
  return <Fields {...props} keys={["hs", "tp", "wind"]} />;
}

export function HourFields({ row, change }: Props<Hour>) {
  return (
    <>
      <TextInput
        label="Time"
        placeholder="Monday 06:00"
        flex="1 1 150px"
        required
        withAsterisk={false}
        maxLength={100}
        value={row.time}
        onChange={(event) => change({ time: event.target.value })}
      />
      <Fields row={row} change={change} keys={Object.keys(FIELDS) as Key[]} />
    </>
  );
}
