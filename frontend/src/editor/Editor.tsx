import { Badge, Button } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import { IconChecklist } from "@tabler/icons-react";
import { useState } from "react";
import { ApiError, hasStatus } from "../api/ApiError";
import type { DesignRevision } from "../api/types";
import { FormContext } from "../forms/form";
import { useLibrary } from "../forms/useLibrary";
import { Page } from "../shell/Page";
import { useCanEdit } from "../sign-in/useCanEdit";
import classes from "./Editor.module.css";
import { formOf } from "./formOf";
import { Notices } from "./Notices";
import { Panel } from "./Panel";
import { ProblemLinks } from "./ProblemLinks";
import { RunButton } from "./RunButton";
import { SaveDialog } from "./SaveDialog";
import { useDraft } from "./useDraft";
import { usePreview } from "./usePreview";
import { useSaving } from "./useSaving";
import { useSelection } from "./useSelection";
import { useStarting } from "./useStarting";
import { Views } from "./Views";

/** A dialog's own fields keep the browser's undo. */
const outsideDialogs = (act: () => void) => (event: KeyboardEvent) => {
  if (event.target instanceof Element && event.target.closest("[role=dialog]")) return;
  event.preventDefault();
  act();
};
const OWN_DEFAULT = { preventDefault: false, usePhysicalKeys: false };

export function Editor({ latest }: { latest: DesignRevision }) {
  const canEdit = useCanEdit();
  const draft = useDraft(latest, canEdit);
  const { source, saved, unsaved, behind } = draft;
  const preview = usePreview(source.text, saved.project_id);
  const { library, error: libraryError } = useLibrary(saved.project_id, source.data);
  const selection = useSelection(source);
  const saving = useSaving(draft);
  const starting = useStarting(draft, saving);

  // Notes and refusals speak of one text, and go with it.
  const [told, setTold] = useState({ text: "", notes: [] as string[] });
  const tell = (text: string, notes: string[]) => setTold({ text, notes });
  const [tried, setTried] = useState("");
  const refusal = hasStatus(starting.error, 412) ? null : starting.error;
  const lacks = refusal instanceof ApiError && tried === source.text ? refusal.problems : [];
  const problems = preview.problems.length > 0 || lacks.length === 0 ? preview.problems : lacks;

  const given = { projectId: saved.project_id, problems, readOnly: !canEdit, select: selection.select };
  const form =
    library && !source.fault ? formOf(draft, { ...given, library, scene: preview.built?.scene }, tell) : null;

  const canSave = canEdit && saving.needed && !preview.invalid;
  useHotkeys(
    [
      ["mod+S", () => canSave && saving.ask(true)],
      ["mod+Z", outsideDialogs(draft.undo), OWN_DEFAULT],
      ["mod+shift+Z", outsideDialogs(draft.redo), OWN_DEFAULT],
      ["mod+Y", outsideDialogs(draft.redo), OWN_DEFAULT],
    ],
    [],
    true,
  );

  const start: typeof starting.mutate = (work) => {
    setTried(source.text);
    starting.mutate(work);
  };
  const assess = () => (source.data.assessment ? start("assessment") : selection.showField("assessment"));
  const assessing = starting.isPending && starting.variables === "assessment";
  const held = preview.invalid || behind;

  const status = (
    <Badge color={unsaved ? "yellow" : "gray"} variant="light" size="sm" flex="none" role="status">
      {unsaved ? "Unsaved changes" : `Revision ${saved.revision}`}
    </Badge>
  );
  const actions = canEdit && (
    <div className={classes.actions}>
      <Button size="xs" variant="default" disabled={!canSave} onClick={() => saving.ask(true)}>
        Save
      </Button>
      <RunButton
        cases={preview.built?.cases ?? []}
        savesFirst={saving.needed}
        disabled={held || assessing}
        loading={starting.isPending && !assessing}
        onRun={start}
      />
      <Button
        size="xs"
        leftSection={<IconChecklist size={15} />}
        disabled={held || starting.isPending}
        loading={assessing}
        onClick={assess}
      >
        Assess
      </Button>
    </div>
  );

  return (
    <Page title={saved.name} status={status} actions={actions}>
      <FormContext value={form}>
        <div className={classes.layout}>
          <Panel
            draft={draft}
            selection={selection}
            problems={problems}
            readOnly={!canEdit}
            libraryError={libraryError}
          >
            <Notices
              draft={draft}
              readOnly={!canEdit}
              notes={told.text === source.text ? told.notes : []}
              failure={refusal instanceof ApiError && refusal.problems.length > 0 ? null : refusal}
              onMerge={() => saving.ask(true)}
              onDismissNotes={() => tell("", [])}
              onDismissFailure={starting.reset}
            />
            <ProblemLinks
              title={problems === lacks ? "It was not started" : undefined}
              problems={problems}
              error={preview.error}
              selection={selection}
              inText={selection.tab === "text" || !form}
            />
          </Panel>
          <Views draft={draft} preview={preview} selection={selection} />
        </div>
      </FormContext>
      <SaveDialog draft={draft} saving={saving} />
    </Page>
  );
}
