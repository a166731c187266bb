import { ActionIcon, Alert, Button, Popover, Tabs, Text } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { IconArrowBackUp, IconArrowForwardUp, IconRestore } from "@tabler/icons-react";
import { lazy, Suspense, use, type ReactNode } from "react";
import type { InputProblem } from "../api/types";
import { keyOf } from "../document/values";
import { FormContext } from "../forms/form";
import { PartForm } from "../forms/PartForm";
import { Pending } from "../shell/Pending";
import { PartsTree } from "../tree/PartsTree";
import classes from "./Editor.module.css";
import type { Draft } from "./useDraft";
import type { Selection, Tab } from "./useSelection";

// It brings CodeMirror, which the forms can do without.
const DesignText = lazy(async () => ({ default: (await import("./DesignText")).DesignText }));

/** From here on the tree has room beside the form. Editor.module.css knows it too. */
const WIDE = "(min-width: 75em)";
const TOOL = { variant: "subtle", color: "gray", className: classes.tool };

interface Props {
  draft: Draft;
  selection: Selection;
  problems: readonly InputProblem[];
  readOnly: boolean;
  libraryError: Error | null;
  /** At the foot. */
  children: ReactNode;
}

/** The tree with the selected part's form, or the text. */
export function Panel({ draft, selection, problems, readOnly, libraryError, children }: Props) {
  const { source } = draft;
  const form = use(FormContext);
  const wide = useMediaQuery(WIDE, false, { getInitialValueInEffect: false });
  const tab = wide && selection.tab === "parts" ? "form" : selection.tab;

  const tree = <PartsTree selected={selection.path} />;
  const noForm = source.fault ? (
    <Alert color="yellow" m="sm" title="The forms cannot read the text">
      {source.fault} Mend it under Text, or undo.
    </Alert>
  ) : (
    <Pending error={libraryError} />
  );
  return (
    <Tabs className={classes.panel} value={tab} onChange={(next) => selection.showTab(next as Tab)} keepMounted={false}>
      <div className={classes.bar}>
        <Tabs.List className={classes.tabs}>
          {!wide && <Tabs.Tab value="parts">Parts</Tabs.Tab>}
          <Tabs.Tab value="form">Form</Tabs.Tab>
          <Tabs.Tab value="text">Text</Tabs.Tab>
        </Tabs.List>
        {readOnly ? (
          <Text size="xs" c="dimmed" pr={6}>
            Only a designer can edit
          </Text>
        ) : (
          <HistoryTools draft={draft} />
        )}
      </div>
      <Tabs.Panel value="parts" className={classes.content}>
        {form ? tree : noForm}
      </Tabs.Panel>
      <Tabs.Panel value="form" className={classes.content}>
        {form ? (
          <div className={classes.forms}>
            {wide && tree}
            <div className={classes.content}>
              <PartForm key={keyOf(selection.path)} path={selection.path} shares={source.shares} />
            </div>
          </div>
        ) : (
          noForm
        )}
      </Tabs.Panel>
      <Tabs.Panel value="text" className={classes.content}>
        <Suspense fallback={<Pending />}>
          <DesignText
            text={source.text}
            onChange={(text) => draft.edit(text, "the text")}
            problems={problems}
            readOnly={readOnly}
            place={selection.place}
          />
        </Suspense>
      </Tabs.Panel>
      {children}
    </Tabs>
  );
}

function HistoryTools({ draft }: { draft: Draft }) {
  return (
    <>
      <ActionIcon {...TOOL} aria-label="Undo" title="Undo (Ctrl+Z)" disabled={!draft.canUndo} onClick={draft.undo}>
        <IconArrowBackUp size={17} />
      </ActionIcon>
      <ActionIcon
        {...TOOL}
        aria-label="Redo"
        title="Redo (Ctrl+Shift+Z)"
        disabled={!draft.canRedo}
        onClick={draft.redo}
      >
        <IconArrowForwardUp size={17} />
      </ActionIcon>
      <Popover key={String(draft.unsaved)} position="bottom-end" shadow="md" trapFocus returnFocus>
        <Popover.Target>
          <ActionIcon {...TOOL} aria-label="Discard changes" title="Discard changes" disabled={!draft.unsaved}>
            <IconRestore size={17} />
          </ActionIcon>
        </Popover.Target>
        <Popover.Dropdown>
          <Text size="sm" mb="xs">
            Go back to revision {draft.saved.revision}?
          </Text>
          <Button size="xs" color="red" fullWidth onClick={draft.discard}>
            Discard my changes
          </Button>
        </Popover.Dropdown>
      </Popover>
    </>
  );
}
