import { Group, Table, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Run } from "../../api/types";
import { Pending } from "../../shell/Pending";
import { limitsQuery } from "../queries";
import { compass } from "../shared/compass";
import panels from "../shared/Finding.module.css";
import { Remarks } from "../shared/Remarks";
import { ReportButtons } from "../shared/ReportButton";
import { Headings, Listing, NUMBER, SCREEN_ONLY, Section } from "../shared/Sheet";
import { StateLabel } from "../shared/StateLabel";
import { toneOf } from "../shared/states";
import type { Schemas } from "../shared/types";
import { percent } from "../shared/utilisation";
import { listed, speed } from "../shared/words";
import { Stages } from "../Stages";
import { CaseLink, viewsOf } from "../verdict/CaseLink";
import { LimitTable, type ShownLimit } from "./LimitTable";

type Trial = Schemas["Trial"];
type Weather = Pick<Schemas["Case"], "name" | "current" | "wind"> & { waves?: object | null };

function criteriaWords({ line, stress, clearance }: Schemas["Criteria"]): string {
  const words = [`tension at most ${percent(line)} of breaking load`, `stress at most ${percent(stress)} of yield`];
  return `The criteria are ${listed(clearance ? [...words, `${clearance} m from net to propeller`] : words)}.`;
}

function shown({ beyond, bearing, ...limit }: Schemas["Limit"]): ShownLimit {
  const around = { ...limit, bearing: ((bearing % 360) + 360) % 360 };
  if (!beyond) return { ...around, ended_by: "range" };
  if (beyond.failure) return { ...around, ended_by: "unsolved" };
  return { ...around, ended_by: "criterion", cause: `limited by ${beyond.criterion}` };
}

function weatherWords({ current, waves, wind }: Weather): string {
  const from = ({ from, towards, angle }: Schemas["Direction"]) =>
    `from the ${compass(from ?? (typeof towards === "number" ? towards + 180 : 270 - (angle ?? 0)))}`;
  const words = [
    current && `current ${speed(current.speed)} ${from(current.direction)}`,
    waves && ("hs" in waves ? `Hs ${String(waves.hs)} m` : "waves"),
    wind && `wind ${speed(wind.speed)} ${from(wind.direction)}`,
  ];
  return words.filter(Boolean).join(", ") || "calm";
}

function Forecast({ run, trials, weather, isOld }: { run: Run; trials: Trial[]; weather: Weather[]; isOld: boolean }) {
  const views = viewsOf(
    run,
    run.cases.filter((each) => each.group === "forecast"),
  );
  const stopped = trials.filter((trial) => !trial.go);
  const go = isOld ? "out_of_date" : "holds";
  const state = stopped.length > 0 ? "fails" : go;
  return (
    <>
      <section aria-label="Go or no-go" className={panels.banner} style={toneOf(state)}>
        <h2>
          <StateLabel state={state} label={stopped.length > 0 ? "No go" : isOld ? "Out of date" : "Go"} />
        </h2>
        <Text>
          {stopped.length > 0
            ? `No go at ${stopped.length} of the forecast's ${trials.length} times, first at ${stopped[0].name}.`
            : `Every criterion ${isOld ? "was" : "is"} met at every time of the forecast.`}
        </Text>
      </section>
      <Section title="Forecast" about="Open a time to see it in 3D.">
        <Listing label="Forecast" least={680}>
          <Headings of={["Time", "Decision", "Weather", "Nearest its limit", ">Of the limit"]} />
          <Table.Tbody>
            {trials.map((trial) => {
              const given = weather.find((each) => each.name === trial.name);
              return (
                <Table.Tr key={trial.name}>
                  <Table.Th scope="row">
                    <CaseLink name={trial.name} views={views}>
                      {trial.name}
                    </CaseLink>
                  </Table.Th>
                  <Table.Td>
                    <StateLabel
                      state={trial.go ? go : "fails"}
                      label={trial.go ? (isOld ? "Was go" : "Go") : "No go"}
                    />
                  </Table.Td>
                  <Table.Td>{given && weatherWords(given)}</Table.Td>
                  <Table.Td>{trial.failure ? `Not solved: ${trial.failure}` : trial.criterion}</Table.Td>
                  <Table.Td className={NUMBER}>
                    {typeof trial.utilisation === "number" ? percent(trial.utilisation) : "–"}
                  </Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Listing>
      </Section>
    </>
  );
}

export function LimitsResult({ run, isOld }: { run: Run; isOld: boolean }) {
  const { data, error } = useQuery(limitsQuery(run));
  if (!data?.result) return <Pending error={error} />;
  const { limits, forecast } = data.result;
  const warnings = [...forecast, ...limits.flatMap((limit) => limit.beyond ?? [])].flatMap((trial) =>
    trial.warnings.map((warning) => `${trial.name}: ${warning}`),
  );
  return (
    <>
      {forecast.length > 0 && <Forecast run={run} trials={forecast} weather={data.study.forecast} isOld={isOld} />}
      {limits.length > 0 && (
        <Section title="Limits" about="The fastest current that meets every criterion, as all slower ones do.">
          <LimitTable limits={limits.map(shown)} />
        </Section>
      )}
      <Group gap="xs" justify="space-between">
        <Text size="sm">{criteriaWords(data.study.criteria)}</Text>
        <Group gap="xs" className={SCREEN_ONLY}>
          <ReportButtons run={run} />
        </Group>
      </Group>
      {warnings.length > 0 && (
        <Section title="Warnings">
          <Remarks of={warnings} />
        </Section>
      )}
      {limits.length > 0 && <Stages run={run} />}
    </>
  );
}
