import { Checkbox, Code, Group, MultiSelect, NativeSelect, Text } from "@mantine/core";
import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { isMap, parseDocument } from "yaml";
import { answer, api, designBody } from "../../api/client";
import { fetchDesign } from "../../designs/queries";
import { counted } from "../../units/format";
import { optionsQuery, startStudy } from "../queries";
import { NextStep } from "../shared/NextStep";
import { StartForm } from "../shared/StartForm";
import type { StudyOptions } from "../shared/types";

const USUAL = { standard: "ns9415-2009", limit_states: ["ultimate", "accident"], cases: [] };
const STATES = { ultimate: "Storms, intact", accident: "Accidents", fatigue: "Fatigue" };

interface Settings {
  standard: string;
  limit_states: string[];
  cases: string[];
}

/** Saves a revision with these keys in its `assessment`, and all else as it was. */
async function save(designId: string, changes: [key: string, value: unknown][]) {
  const { text, revision } = await fetchDesign(designId);
  const document = parseDocument(text);
  if (!isMap(document.get("assessment"))) document.set("assessment", document.createNode({}));
  for (const [key, value] of changes) document.setIn(["assessment", key], document.createNode(value, { flow: true }));
  await answer(
    api.PUT("/api/v1/designs/{design_id}", {
      ...designBody(document.toString({ lineWidth: 0, flowCollectionPadding: false })),
      params: {
        path: { design_id: designId },
        header: { "if-match": `"${revision}"` },
        query: { note: "Choose what to assess" },
      },
    }),
  );
}

export function AssessmentForm({ designId, options }: { designId: string; options: StudyOptions }) {
  const queryClient = useQueryClient();
  const plan = options.assessment;
  const saved: Settings = plan
    ? { standard: plan.standard, limit_states: plan.limit_states, cases: plan.cases }
    : USUAL;
  const [edits, setEdits] = useState<Partial<Settings>>({});
  const settings = { ...saved, ...edits };
  const members = (value: string | string[]) => JSON.stringify([value].flat().toSorted());
  const changes = (Object.keys(settings) as (keyof Settings)[])
    .filter((key) => members(settings[key]) !== members(saved[key]) || (!plan && key === "standard"))
    .map((key): [string, unknown] => [key, settings[key]]);
  const ruleSets = options.rule_sets.map(({ name, title }) => ({ value: name, label: `${name}: ${title}` }));
  if (!ruleSets.some(({ value }) => value === saved.standard)) {
    ruleSets.unshift({ value: saved.standard, label: `${saved.standard}: the design's own` });
  }
  const problems = changes.length === 0 ? (plan?.problems ?? []) : [];
  const needsWeather = options.bearings.length === 0 && settings.cases.length === 0 && !plan?.simulations;
  const start = async () => {
    if (settings.limit_states.length === 0) throw new Error("Choose at least one thing to check for.");
    if (changes.length > 0) {
      await save(designId, changes);
      await queryClient.invalidateQueries({ queryKey: optionsQuery(designId).queryKey });
    }
    return startStudy(designId, "assessment");
  };
  const size =
    changes.length > 0
      ? `These settings are saved first, as revision ${options.revision + 1}.`
      : plan?.simulations &&
        `Revision ${options.revision}: ${counted(plan.simulations, "simulation")}` +
          (settings.limit_states.includes("accident") ? ", and then the accidents." : ".");
  const editor: [string, string] = ["Open the editor", `/designs/${designId}`];
  return (
    <StartForm
      label="Start the assessment"
      size={size || undefined}
      disabled={needsWeather || problems.length > 0}
      start={start}
    >
      {needsWeather ? (
        <NextStep
          title="The site has no extreme weather yet"
          links={[["Upload a site record", `/projects/${options.project_id}/files`], editor]}
        >
          An assessment makes its storms from the site's extremes. Find them from a record of current, waves and wind,
          or type them into the design's site. Or choose some of the design's own cases below.
        </NextStep>
      ) : (
        problems.length > 0 && (
          <NextStep title="This design cannot be assessed as it stands" links={[editor]}>
            {problems.map(({ key, message }, k) => (
              <Text key={k} size="sm">
                <Code>{key}</Code> {message}
              </Text>
            ))}
          </NextStep>
        )
      )}
      <NativeSelect
        label="Rule set"
        maw={620}
        data={ruleSets}
        value={settings.standard}
        onChange={(event) => setEdits({ ...edits, standard: event.target.value })}
      />
      <Checkbox.Group
        label="Check for"
        description={`Fatigue is checked ${options.has_fatigue ? "since" : "once"} the design has a life and sea states for it, which are set in the editor.`}
        value={settings.limit_states}
        onChange={(states) => setEdits({ ...edits, limit_states: states })}
      >
        <Group mt={8}>
          {Object.entries(STATES).map(([state, label]) => (
            <Checkbox key={state} value={state} label={label} disabled={state === "fatigue"} />
          ))}
        </Group>
      </Checkbox.Group>
      <MultiSelect
        label="The design's own cases to check"
        description={
          options.bearings.length > 0 &&
          `Beside the site's extremes, from ${counted(options.bearings.length, "direction")}.`
        }
        maw={620}
        data={options.cases.map((each) => each.name)}
        value={settings.cases}
        onChange={(cases) => setEdits({ ...edits, cases })}
      />
    </StartForm>
  );
}
