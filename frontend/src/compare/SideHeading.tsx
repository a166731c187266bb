import { Anchor, Badge, Group, NativeSelect } from "@mantine/core";
import { COLOURS } from "../plot/colours";
import { caseTitle } from "../runs/cases";
import type { CaseResults } from "../runs/useCaseResults";
import { dateAndTime } from "../units/format";
import { LETTERS } from "./sides";

interface Props {
  side: 0 | 1;
  results: CaseResults;
  onChange: (address: string) => void;
  onChangeRun: () => void;
}

/** Which run and case a side shows, and the means to choose others. */
export function SideHeading({ side, results: { run, runCase }, onChange, onChangeRun }: Props) {
  return (
    <Group gap="xs" px="xs" h={42} wrap="nowrap" bg="dark.8">
      <Badge color={COLOURS[side]} c="dark.9" circle flex="none">
        {LETTERS[side]}
      </Badge>
      <Anchor component="button" size="sm" flex={1} ta="left" truncate title="Choose another run" onClick={onChangeRun}>
        Revision {run.revision} of {run.design_name}, {dateAndTime(run.created_at)}
      </Anchor>
      <NativeSelect
        size="xs"
        maw="40%"
        aria-label={`Case ${LETTERS[side]}`}
        data={run.cases.map((each) => ({ value: String(each.number), label: caseTitle(run, each) }))}
        value={String(runCase.number)}
        onChange={(event) => onChange(`${run.id}.${event.currentTarget.value}`)}
      />
    </Group>
  );
}
