import { Anchor, Checkbox, Chip, Group, Text } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { blockOf, listOf, numberOf, without, type Block, type Value } from "../document/values";
import { Entry } from "./Entry";
import { focusSoon } from "./focus";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { AddButton, Frame, Problems, RemoveTool } from "./Frame";
import { NumberField } from "./NumberField";
import { keyIn } from "./shapes";
import { starter } from "./starters";
import { labelOf } from "./words";

const USUAL_YEARS = ["1", "10", "20", "50", "100"];
const POINTS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

/** The site's weather: a table for each sector, with a row for each return period. */
export function ExtremesForm({ path, shape }: FieldProps) {
  const form = useForm();
  const sectors = listOf(useValue(path)).map(blockOf);
  const sector = shape.is === "list" ? shape.item : shape;
  const quantities = sector.is === "block" ? sector.keys.filter((key) => key.shape.is === "map") : [];
  const given = (name: string) => sectors.flatMap((each) => Object.keys(blockOf(each[name])));
  const used = quantities.flatMap(({ name }) => given(name));
  // A row stays while its last value is being retyped.
  const [asked, setAsked] = useState(used.length > 0 ? used : ["10", "50"]);
  const [swell, setSwell] = useState(false);
  const byYears = (list: string[]) => [...new Set(list)].sort((a, b) => Number(a) - Number(b));
  const periods = byYears([...used, ...asked]);
  const hasSwell = given("swell_hs").length + given("swell_tp").length > 0;
  const columns = quantities.filter(({ name }) => swell || hasSwell || !name.startsWith("swell"));

  const toggle = (years: string) => {
    setAsked(periods.includes(years) ? periods.filter((each) => each !== years) : [...periods, years]);
    const cleared = (each: Block) =>
      Object.fromEntries(
        Object.entries(each).map(([name, value]): [string, Value] => [
          name,
          name === "from" ? value : without(blockOf(value), [years]),
        ]),
      );
    if (used.includes(years)) form.set(path, sectors.map(cleared));
  };
  const add = () => {
    const taken = sectors.map((each) => numberOf(each.from));
    const next = POINTS.map((_, k) => ((taken.at(-1) ?? -45) + 45 * (k + 1)) % 360).find(
      (from) => !taken.includes(from),
    );
    form.set([...path, sectors.length], {
      ...(sectors.at(-1) ?? blockOf(starter(sector, form, path))),
      from: next ?? 0,
    });
    focusSoon([...path, sectors.length]);
  };

  const table = (each: Block, k: number) => {
    const point = POINTS.at((numberOf(each.from) ?? NaN) % 45 === 0 ? (Number(each.from) / 45) % 8 : POINTS.length);
    const label = `Sector ${k + 1}`;
    return (
      <Frame key={k} path={[...path, k]} label={label} bare shown={["from", ...columns.map(({ name }) => name)]}>
        <div className={classes.sector}>
          <b>From</b>
          <NumberField path={[...path, k, "from"]} label="From" about={keyIn(sector, "from")} bare required />
          <span>{point}</span>
          <RemoveTool label={label} path={[...path, k]} />
        </div>
        {columns.map(({ name }) => (
          <Problems key={name} path={[...path, k, name]} shown={periods} />
        ))}
        <table className={classes.table}>
          <thead>
            <tr>
              <th scope="col">Years</th>
              {columns.map((key) => (
                <th key={key.name} scope="col">
                  {labelOf(key)} <span className={classes.unit}>{key.units[0]}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {periods.map((years) => (
              <tr key={years}>
                <th scope="row">{years}</th>
                {columns.map((key) => (
                  <td key={key.name}>
                    <NumberField
                      path={[...path, k, key.name, years]}
                      label={`${labelOf(key)}, ${years} years`}
                      about={key}
                      unit=""
                      bare
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Frame>
    );
  };

  return (
    <div className={classes.stack}>
      <Text size="xs" c="dimmed">
        An assessment makes its load cases from these. Current, waves and wind all come from a sector's bearing. Type
        them, or{" "}
        <Anchor component={Link} href={`/projects/${form.projectId}/files`} inherit underline="always">
          take them from a site record
        </Anchor>
        .
      </Text>
      <Problems path={path} shown={[...sectors.keys()]} />
      {!form.readOnly && sectors.length > 0 && (
        <Group gap={6} role="group" aria-label="Return periods">
          {byYears([...USUAL_YEARS, ...periods]).map((years) => (
            <Chip
              key={years}
              size="xs"
              variant="light"
              checked={periods.includes(years)}
              onChange={() => toggle(years)}
            >
              {years} y
            </Chip>
          ))}
          <Entry
            w={96}
            aria-label="Another return period, in years"
            placeholder="Other years"
            value=""
            onFinish={(text) => /^[1-9]\d*$/.test(text.trim()) && setAsked([...periods, text.trim()])}
          />
          <Checkbox
            size="xs"
            label="Swell"
            disabled={hasSwell}
            checked={swell || hasSwell}
            onChange={() => setSwell(!swell)}
          />
        </Group>
      )}
      {sectors.map(table)}
      <AddButton label="Sector" onClick={add} />
    </div>
  );
}
