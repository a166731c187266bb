import { Checkbox, Fieldset, Group, Radio, SimpleGrid, Stack, Text } from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import { useState } from "react";
import { counted } from "../../units/format";
import { startStudy } from "../queries";
import { compass } from "../shared/compass";
import { NextStep } from "../shared/NextStep";
import { NumberField } from "../shared/NumberField";
import { Rows } from "../shared/Rows";
import { StartForm } from "../shared/StartForm";
import type { StudyOptions } from "../shared/types";
import { ForecastUpload } from "./ForecastUpload";
import { BLANK_HOUR, CALM, caseOf, currentsUpTo, seaKeys, seaName } from "./weather";
import { HourFields, SeaFields } from "./WeatherFields";

const BEARINGS = [0, 45, 90, 135, 180, 225, 270, 315];
const MOST_CURRENTS = 30;
const MOST_SEAS = 30;
const MOST_TIMES = 500;

export function LimitsForm({ designId, options }: { designId: string; options: StudyOptions }) {
  // The operator's criteria are the same from one forecast to the next.
  const [criteria, setCriteria] = useLocalStorage({
    key: `seapen.criteria.${designId}`,
    defaultValue: { line: "", stress: "", clearance: "" },
  });
  const [task, setTask] = useState("limits");
  const [bearings, setBearings] = useState(["0", "90", "180", "270"]);
  const [fastest, setFastest] = useState("1");
  const [step, setStep] = useState("0.2");
  const [seas, setSeas] = useState([CALM]);
  const [hours, setHours] = useState([BLANK_HOUR]);
  const [minutes, setMinutes] = useState("30");
  if (options.boats.length === 0) {
    return (
      <NextStep title="This design has no well boat" links={[["Open the editor", `/designs/${designId}`]]}>
        Add a body with a berth at one of its cages. The example “Well boat at a salmon cage” has one to copy.
      </NextStep>
    );
  }
  const isSweep = task === "limits";
  const currents = currentsUpTo(Number(fastest), Number(step));
  const start = () => {
    const given = {
      line: Number(criteria.line) / 100,
      stress: Number(criteria.stress) / 100,
      clearance: (options.has_propellers && Number(criteria.clearance)) || null,
    };
    if (!isSweep) {
      const forecast = hours.map((hour) => caseOf(hour, Number(minutes)));
      return startStudy(designId, "limits", { criteria: given, forecast });
    }
    if (bearings.length === 0) throw new Error("Choose at least one direction.");
    if (currents.length > MOST_CURRENTS) throw new Error(`That is over ${MOST_CURRENTS} currents. Take a longer step.`);
    const named = Object.fromEntries(seas.map((sea) => [seaName(sea), seaKeys(sea, Number(minutes))]));
    return startStudy(designId, "limits", { criteria: given, bearings: bearings.map(Number), currents, seas: named });
  };
  const criterion = (key: keyof typeof criteria) => ({
    value: criteria[key],
    onChange: (typed: string) => setCriteria({ ...criteria, [key]: typed }),
  });
  const share = { unit: "%", min: 1, max: 100, required: true };
  const most = isSweep ? bearings.length * seas.length * currents.length : hours.length;
  return (
    <StartForm
      label={isSweep ? "Find the limits" : "Check the forecast"}
      size={`${isSweep ? "At most " : ""}${counted(most, "simulation")}`}
      start={start}
    >
      <Fieldset legend="Criteria" variant="unstyled">
        <Text size="xs" c="dimmed" mb={6}>
          No standard sets these: they are the operator's own.
        </Text>
        <SimpleGrid cols={{ base: 1, sm: 3 }} verticalSpacing="xs">
          <NumberField label="Tension, of breaking load" {...share} {...criterion("line")} />
          <NumberField label="Stress, of yield" {...share} {...criterion("stress")} />
          {options.has_propellers && (
            <NumberField label="Net to propeller, if it counts" unit="m" min={0.01} {...criterion("clearance")} />
          )}
        </SimpleGrid>
      </Fieldset>
      <Radio.Group label="What to find" value={task} onChange={setTask}>
        <Group mt={6} gap="6px 24px">
          <Radio value="limits" label="Limits by weather and direction" />
          <Radio value="forecast" label="Go or no-go for a forecast" />
        </Group>
      </Radio.Group>
      {isSweep ? (
        <Stack>
          <Checkbox.Group label="Weather from" value={bearings} onChange={setBearings}>
            <SimpleGrid cols={{ base: 2, sm: 4 }} spacing={8} mt={6} maw={760}>
              {BEARINGS.map((bearing) => (
                <Checkbox key={bearing} value={String(bearing)} label={compass(bearing)} />
              ))}
            </SimpleGrid>
          </Checkbox.Group>
          <Group gap="xs">
            <NumberField
              label="Fastest current"
              unit="m/s"
              w={150}
              required
              min={0.01}
              max={10}
              value={fastest}
              onChange={setFastest}
            />
            <NumberField
              label="In steps of"
              unit="m/s"
              w={150}
              required
              min={0.01}
              max={10}
              value={step}
              onChange={setStep}
            />
          </Group>
          <Fieldset legend="Seas (leave one empty for calm water)" variant="unstyled">
            <Rows noun="sea" rows={seas} most={MOST_SEAS} blank={() => CALM} onChange={setSeas}>
              {(row, change) => <SeaFields row={row} change={change} />}
            </Rows>
          </Fieldset>
        </Stack>
      ) : (
        <Stack>
          <ForecastUpload onRead={setHours} />
          <Rows
            noun="time"
            rows={hours}
            most={MOST_TIMES}
            blank={(last) => ({ ...(last ?? BLANK_HOUR), time: "" })}
            onChange={setHours}
          >
            {(row, change) => <HourFields row={row} change={change} />}
          </Rows>
        </Stack>
      )}
      {(isSweep ? seas : hours).some((sea) => Number(sea.hs) > 0) && (
        <NumberField
          label="Length of the operation"
          description="Waves are simulated for this long, and their peaks are not extrapolated."
          unit="min"
          maw={420}
          required
          min={1}
          max={720}
          value={minutes}
          onChange={setMinutes}
        />
      )}
    </StartForm>
  );
}
