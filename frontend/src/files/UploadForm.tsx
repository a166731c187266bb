import { Alert, FileInput, NativeSelect } from "@mantine/core";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { Refusal } from "../designs/Refusal";
import { Form } from "../shell/Form";
import { kindOf, KINDS } from "./kinds";
import { sendFile, uploadsQuery, type Upload } from "./queries";

interface Props {
  project: string;
  /** The names of the files that it has. */
  taken: string[];
  onDone: (last: string) => void;
}

export function UploadForm({ project, taken, onDone }: Props) {
  const queryClient = useQueryClient();
  const [files, setFiles] = useState<File[]>([]);
  const [kind, setKind] = useState<Upload["kind"]>("site_record");
  const replaced = files.filter((file) => taken.includes(file.name.normalize()));
  const send = useMutation({
    async mutationFn() {
      let last = "";
      for (const file of files) {
        last = (await sendFile(project, file, kind, replaced.includes(file))).name;
        setFiles((waiting) => waiting.filter((each) => each !== file));
      }
      return last;
    },
    onSuccess: onDone,
    onSettled() {
      // A reading may take in other files than its own.
      queryClient.removeQueries({ queryKey: ["upload", project], type: "inactive" });
      void queryClient.invalidateQueries({ queryKey: ["upload", project] });
      return queryClient.invalidateQueries(uploadsQuery(project));
    },
  });
  const choose = (chosen: File[]) => {
    setFiles(chosen);
    setKind(kindOf(chosen.at(0)?.name ?? "") ?? kind);
    send.reset();
  };
  return (
    <Form
      action={replaced.length > 0 ? "Replace" : "Upload"}
      state={send}
      disabled={files.length === 0}
      refusal={<Refusal title={`${files.at(0)?.name ?? "The file"} was not uploaded`} error={send.error} />}
      onSubmit={() => send.mutate()}
    >
      <FileInput label="Files" placeholder="Choose one or more" multiple value={files} onChange={choose} />
      <NativeSelect
        label="What they hold"
        description={KINDS[kind].forms}
        inputWrapperOrder={["label", "input", "description"]}
        data={Object.entries(KINDS).map(([value, { name }]) => ({ value, label: name }))}
        value={kind}
        onChange={(event) => setKind(event.currentTarget.value as Upload["kind"])}
      />
      {replaced.length > 0 && (
        <Alert color="yellow" title={`This replaces ${replaced.map((file) => file.name).join(", ")}`}>
          Saved revisions keep what they read. A design that names the file takes the new one when it is next saved.
        </Alert>
      )}
    </Form>
  );
}
