import { Container, Modal, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useLocation } from "wouter";
import { answer, api } from "../api/client";
import { hasEnded } from "../api/types";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { Comparison } from "./Comparison";
import { RunPicker } from "./RunPicker";
import { caseOf, LETTERS, parseSide } from "./sides";

const REFRESH_MS = 2000;

function useSide(address: string | undefined) {
  const { runId, number } = parseSide(address ?? "");
  const { data: run, error } = useQuery({
    queryKey: ["runs", runId, "compared"],
    queryFn: () => answer(api.GET("/api/v1/runs/{run_id}", { params: { path: { run_id: runId } } })),
    enabled: address !== undefined,
    refetchInterval: ({ state }) => (state.data && !hasEnded(state.data.status) ? REFRESH_MS : false),
    gcTime: 0,
  });
  return { run, number, error };
}

/** Two cases side by side. Without the second, it asks for one. */
export function ComparePage({ a, b }: { a: string; b?: string }) {
  const [, navigate] = useLocation();
  const [changing, setChanging] = useState<0 | 1 | null>(null);
  const [first, second] = [useSide(a), useSide(b)];
  const caseA = first.run && caseOf(first.run, first.number);
  const left = first.run && caseA && { run: first.run, runCase: caseA };
  const caseB = left && second.run && caseOf(second.run, second.number, left);
  const right = second.run && caseB && { run: second.run, runCase: caseB };
  const parent = left && { title: left.run.design_name, href: `/runs/${left.run.id}/cases/${left.runCase.number}` };

  const change = (side: 0 | 1, address: string) => {
    setChanging(null);
    navigate(side === 0 ? `/compare/${address}/${b}` : `/compare/${a}/${address}`, { replace: true });
  };
  const lacksCase = left ? second.run && !right : first.run;
  const error = first.error ?? second.error ?? (lacksCase ? new Error("The run has no such case.") : null);
  return (
    <Page title="Comparison" parent={parent}>
      {left && b === undefined ? (
        <Container size="xs" py="lg">
          <Title order={2} size="h4" mb="md">
            Compare case {left.runCase.name} with…
          </Title>
          <RunPicker beside={left.run} onPick={(runId) => change(1, runId)} />
        </Container>
      ) : left && right ? (
        <>
          <Comparison sides={[left, right]} onChange={change} onChangeRun={setChanging} />
          {changing !== null && (
            <Modal
              opened
              onClose={() => setChanging(null)}
              title={`Choose run ${LETTERS[changing]}`}
              closeButtonProps={{ "aria-label": "Close" }}
            >
              <RunPicker beside={(changing === 0 ? right : left).run} onPick={(runId) => change(changing, runId)} />
            </Modal>
          )}
        </>
      ) : (
        <Pending error={error} />
      )}
    </Page>
  );
}
