import { Badge, Group, Loader, SimpleGrid, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { answer, api } from "../../api/client";
import { Pending } from "../../shell/Pending";
import { recordQuery, type RecordOptions, type Stored } from "../queries";
import { Section, Warnings } from "../Section";
import { useAnswers } from "../useAnswers";
import { UseInDesign } from "../UseInDesign";
import { inPageWords, Unreadable } from "../wording";
import { Contours } from "./Contours";
import { Extremes } from "./Extremes";
import { nameOf } from "./quantities";
import { Question } from "./Question";
import { ReadingForm } from "./ReadingForm";
import { Rose } from "./Rose";
import { Scatter } from "./Scatter";
import { Understood } from "./Understood";

const NONE: RecordOptions = {};
const USUAL = {
  unit: [],
  column: [],
  depth: 5,
  sectors: 8,
  return_period: [],
  fit_current: false,
  fetch_km: [],
  also: [],
};

export function RecordView(file: Stored) {
  const [options, setOptions] = useAnswers(file.upload, NONE);
  const { data: reading, error, isFetching } = useQuery(recordQuery(file, options));
  const summary = reading?.summary;
  const save = (id: string) =>
    answer(
      api.POST("/api/v1/designs/{design_id}/site/extremes", {
        params: { path: { design_id: id } },
        body: { ...USUAL, ...options, upload: file.upload.name },
      }),
    );
  const isSettled = reading?.questions.length === 0 && !isFetching && !!summary?.extremes.length;

  return (
    <Stack>
      <Group gap="sm">
        <UseInDesign
          project={file.project}
          effect="The extremes by sector become the design's own. Current, waves or wind that this record lacks are kept."
          disabled={!isSettled}
          save={save}
        />
        <ReadingForm file={file} options={options} onChange={setOptions} />
        {reading && isFetching && <Loader size="sm" aria-label="Reading again" />}
        {summary && Object.keys(summary.classes).length > 0 && (
          <Group gap={6} ml="auto" role="group" aria-label="Site class">
            <Text size="sm" c="dimmed">
              Site class, NS 9415
            </Text>
            {Object.entries(summary.classes).map(([subject, letter]) => (
              <Badge key={subject} size="lg" variant="light" tt="none">
                {subject} {letter}
              </Badge>
            ))}
          </Group>
        )}
      </Group>
      <Unreadable title="This cannot be read as a site record" error={error} />
      {!reading && !error && <Pending />}
      {reading?.questions.map((question) => (
        <Question key={question.text} question={question} options={options} onAnswer={setOptions} />
      ))}
      {summary && (
        <>
          <Warnings title="Warnings" items={summary.warnings.map(inPageWords)} />
          <Understood summary={summary} />
          {Object.keys(summary.roses).length > 0 && (
            <SimpleGrid type="container" cols={{ base: 1, "560px": 2, "840px": 3 }}>
              {Object.entries(summary.roses).map(([quantity, rose]) => (
                <Section key={quantity} title={nameOf(quantity)} about="Share of the time, by where it comes from.">
                  <Rose quantity={quantity} rose={rose} />
                </Section>
              ))}
            </SimpleGrid>
          )}
          {summary.extremes.map((found) => (
            <Extremes key={found.quantity + found.method} found={found} />
          ))}
          {summary.scatter && <Scatter table={summary.scatter} />}
          {summary.contours && <Contours period={summary.contours.period} contours={summary.contours.contours} />}
        </>
      )}
    </Stack>
  );
}
