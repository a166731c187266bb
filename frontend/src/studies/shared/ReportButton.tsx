import { Alert, Button, Modal } from "@mantine/core";
import { IconDownload } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { api } from "../../api/client";
import { saveFile } from "../../exchange/saveFile";
import type { RunItem } from "./types";

type Format = RunItem["reports"][number];

const LABELS: Record<Format, string> = {
  pdf: "Report (PDF)",
  xlsx: "Workbook (xlsx)",
  csv: "Table (CSV)",
  png: "Chart (PNG)",
  svg: "Chart (SVG)",
};

interface Props {
  runId: string;
  format?: Format;
  variant?: "filled" | "default";
}

export function ReportButton({ runId, format = "pdf", variant }: Props) {
  const params = { path: { run_id: runId }, query: { format } };
  const save = useMutation({
    mutationFn: () => saveFile(api.GET("/api/v1/runs/{run_id}/report", { params, parseAs: "blob" })),
  });
  return (
    <>
      <Button
        size="xs"
        variant={variant}
        leftSection={<IconDownload size={15} />}
        loading={save.isPending}
        onClick={() => save.mutate()}
      >
        {LABELS[format]}
      </Button>
      {save.error && (
        <Modal opened onClose={save.reset} title="The file was not saved" closeButtonProps={{ "aria-label": "Close" }}>
          <Alert color="red">{save.error.message}</Alert>
        </Modal>
      )}
    </>
  );
}

/** Every file that a run has made. */
export function ReportButtons({ run }: { run: Pick<RunItem, "id" | "reports"> }) {
  return run.reports.map((format, k) => (
    <ReportButton key={format} runId={run.id} format={format} variant={k === 0 ? "filled" : "default"} />
  ));
}
