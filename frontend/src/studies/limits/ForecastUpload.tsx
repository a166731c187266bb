import { Alert, Button, FileButton, Group, Stack, Text } from "@mantine/core";
import { IconUpload } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { useRef } from "react";
import { ApiError } from "../../api/ApiError";
import { answer, api } from "../../api/client";
import { ProblemList } from "../../designs/ProblemList";
import { counted } from "../../units/format";
import { Remarks } from "../shared/Remarks";
import { hourOf, type Hour } from "./weather";

type Senses = Partial<Record<"current_direction" | "wave_direction", "from" | "towards">>;

const QUESTIONS = {
  current_direction: "The file does not say whether the current's direction is where it comes from, or where it goes.",
  wave_direction: "The file does not say whether the waves' direction is where they come from, or where they go.",
};

/** Fills the form from a file, where the values can be checked and changed. */
export function ForecastUpload({ onRead }: { onRead: (hours: Hour[]) => void }) {
  const forget = useRef<() => void>(null);
  const read = useMutation({
    mutationFn: ({ file, senses }: { file: File; senses: Senses }) =>
      answer(
        api.POST("/api/v1/forecasts", {
          params: { query: senses },
          body: "",
          bodySerializer: () => file,
          headers: { "Content-Type": "application/octet-stream" },
        }),
      ),
    onSuccess: ({ entries }) => onRead(entries.map(hourOf)),
  });
  const { data, error, variables } = read;
  const keys = error instanceof ApiError ? error.problems.map((problem) => problem.key) : [];
  const asked = (Object.keys(QUESTIONS) as (keyof Senses)[]).find((key) => keys.includes(key));
  const choose = (file: File | null) => {
    if (file) read.mutate({ file, senses: {} });
    forget.current?.(); // so that the same file can be chosen again once it is mended
  };
  return (
    <Stack gap="xs">
      <Group gap="sm">
        <FileButton resetRef={forget} onChange={choose} inputProps={{ "aria-label": "Forecast file" }}>
          {(props) => (
            <Button
              {...props}
              size="xs"
              variant="default"
              leftSection={<IconUpload size={14} />}
              loading={read.isPending}
            >
              Fill from a file
            </Button>
          )}
        </FileButton>
        <Text size="xs" c="dimmed" flex="1 1 240px">
          CSV, xlsx or NetCDF, with headings such as Time, Current speed (m/s), Current from, Hs (m) and Tp (s).
        </Text>
      </Group>
      {asked && variables ? (
        <Alert color="yellow" title={QUESTIONS[asked]}>
          <Group gap="xs">
            {(["from", "towards"] as const).map((sense) => (
              <Button
                key={sense}
                size="xs"
                variant="default"
                onClick={() => read.mutate({ ...variables, senses: { ...variables.senses, [asked]: sense } })}
              >
                {sense === "from" ? "Where it comes from" : "Where it goes"}
              </Button>
            ))}
          </Group>
        </Alert>
      ) : (
        error && (
          <Alert color="red" title="The file was not read">
            <ProblemList error={error} />
          </Alert>
        )
      )}
      {data && (
        <Alert
          color={data.warnings.length > 0 ? "yellow" : "gray"}
          title={`Read ${counted(data.entries.length, "time")}`}
        >
          {data.columns
            .map(({ heading, unit, sense }) => `“${heading}” in ${unit}${sense ? `, ${sense}` : ""}`)
            .join("; ")}
          . Times are as in the file, or in UTC if it names a zone.
          <Remarks of={data.warnings} />
        </Alert>
      )}
    </Stack>
  );
}
