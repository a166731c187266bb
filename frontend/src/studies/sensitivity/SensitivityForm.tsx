import { MultiSelect, NativeSelect, Select, SimpleGrid } from "@mantine/core";
import { useState } from "react";
import { counted } from "../../units/format";
import { startStudy } from "../queries";
import { NumberField } from "../shared/NumberField";
import { Rows } from "../shared/Rows";
import { StartForm } from "../shared/StartForm";
import type { StudyOptions } from "../shared/types";
import { parametersOf, variationsOf, type Change, type Parameter } from "./variations";

const MOST_CHANGES = 100;
const MOST_SHOWN = 200;
const WAYS = [
  { value: "both", label: "Down and up by" },
  { value: "by", label: "Change by" },
  { value: "to", label: "Set to" },
];

function blank(): Change {
  return { key: null, how: "both", amount: "20" };
}

function withValue({ label, value, unit }: Parameter): string {
  return value === null ? label : `${label} (${`${Number(value.toPrecision(4))} ${unit}`.trim()})`;
}

/** Static cases take a moment each, so those with any weather are the first choice. */
function firstCases({ cases }: StudyOptions): string[] {
  const quick = cases.filter((each) => each.simulated_s === 0 && each.parameters.length > 0);
  return (quick.length > 0 ? quick : cases.slice(0, 1)).map((each) => each.name);
}

export function SensitivityForm({ designId, options }: { designId: string; options: StudyOptions }) {
  const [names, setNames] = useState(() => firstCases(options));
  const [line, setLine] = useState<string | null>(null);
  const [changes, setChanges] = useState([blank()]);
  const cases = options.cases.filter((each) => names.includes(each.name));
  const parameters = new Map(parametersOf(options, cases).map((each) => [each.key, each]));
  const choices = [...parameters.values()].map((each) => ({ value: each.key, label: withValue(each) }));
  const chosen = changes.flatMap((change) => {
    const parameter = parameters.get(change.key ?? "");
    return parameter ? [variationsOf(change, parameter)] : [];
  });
  const variations = [...new Map(chosen.flat().map((each) => [JSON.stringify(each), each])).values()];
  const start = () => {
    if (cases.length === 0) throw new Error("Choose at least one case.");
    if (chosen.length < changes.length) throw new Error("Choose what to vary in each row, or remove the row.");
    return startStudy(designId, "sensitivity", { cases: cases.map((each) => each.keys), line, variations });
  };
  return (
    <StartForm
      label="Start the study"
      size={counted((1 + variations.length) * cases.length, "simulation")}
      start={start}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <MultiSelect label="Cases" data={options.cases.map((each) => each.name)} value={names} onChange={setNames} />
        <Select
          label="Line to follow"
          placeholder="The most loaded"
          searchable
          limit={MOST_SHOWN}
          data={options.lines}
          value={line}
          onChange={setLine}
        />
      </SimpleGrid>
      <Rows noun="variation" rows={changes} most={MOST_CHANGES} blank={blank} onChange={setChanges}>
        {({ key, how, amount }, change) => (
          <>
            <Select
              label="What to vary"
              placeholder="Type to search, as “pretension”"
              nothingFoundMessage="The design has no such number"
              flex="1 1 320px"
              searchable
              selectFirstOptionOnChange
              limit={MOST_SHOWN}
              data={choices}
              value={parameters.has(key ?? "") ? key : null}
              onChange={(picked) => {
                const parameter = parameters.get(picked ?? "");
                // A share of an angle, or of nothing, means nothing.
                const isSet = parameter?.unit === "deg" || parameter?.value === 0 || how === "to";
                change(isSet ? { key: picked, how: "to", amount: String(parameter?.value ?? "") } : { key: picked });
              }}
            />
            <NativeSelect
              label="How"
              flex="0 1 160px"
              data={WAYS}
              value={how}
              onChange={({ target }) => {
                const own = String(parameters.get(key ?? "")?.value ?? "");
                const next = target.value === "to" ? own : how === "to" ? blank().amount : amount;
                change({ how: target.value as Change["how"], amount: next });
              }}
            />
            <NumberField
              label="Amount"
              flex="0 1 110px"
              required
              unit={how === "to" ? (parameters.get(key ?? "")?.unit ?? "") : "%"}
              min={{ both: 0.1, by: -100, to: undefined }[how]}
              max={how === "both" ? 100 : undefined}
              value={amount}
              onChange={(typed) => change({ amount: typed })}
            />
          </>
        )}
      </Rows>
    </StartForm>
  );
}
