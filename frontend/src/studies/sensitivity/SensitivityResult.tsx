import { Group } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Run } from "../../api/types";
import { Pending } from "../../shell/Pending";
import { sensitivityQuery } from "../queries";
import { ReportButtons } from "../shared/ReportButton";
import { SCREEN_ONLY } from "../shared/Sheet";
import { Stages } from "../Stages";
import { Tornado } from "./Tornado";

export function SensitivityResult({ run }: { run: Run }) {
  const { data, error } = useQuery(sensitivityQuery(run));
  if (!data?.result) return <Pending error={error} />;
  return (
    <>
      <Tornado effects={data.result.variations} line={data.study.line} />
      <Group gap="xs" className={SCREEN_ONLY}>
        <ReportButtons run={run} />
      </Group>
      <Stages run={run} />
    </>
  );
}
