import { Button, Center, SegmentedControl, Text } from "@mantine/core";
import { use, useMemo, useState } from "react";
import { Link } from "wouter";
import { AnchorDrag } from "../anchors/AnchorDrag";
import { anchorsOf, withAnchorAt } from "../anchors/moves";
import { sightOf } from "../anchors/sight";
import { ExportMenu } from "../exchange/ExportMenu";
import { FormContext } from "../forms/form";
import { PlanView } from "../plan/PlanView";
import { Pending } from "../shell/Pending";
import { StaticsBar } from "../statics/StaticsBar";
import { useLiveStatics } from "../statics/useLiveStatics";
import { drawnOf, pathOfDrawn } from "../tree/nodes";
import { Stage } from "../viewer/Stage";
import { Viewer } from "../viewer/Viewer";
import { HAS_WEBGL } from "../viewer/webGl";
import { EarlierRuns } from "./EarlierRuns";
import classes from "./Editor.module.css";
import type { Draft } from "./useDraft";
import type { Preview } from "./usePreview";
import type { Selection } from "./useSelection";

const VIEWS = ["3D", "2D plan"];

interface Props {
  draft: Draft;
  preview: Preview;
  selection: Selection;
}

/** The farm in 3D or in plan, as built or under a steady load. */
export function Views({ draft, preview, selection }: Props) {
  const { saved, source } = draft;
  const { built } = preview;
  const form = use(FormContext);
  const [view, setView] = useState(VIEWS[HAS_WEBGL ? 0 : 1]);
  const [stage] = useState(() => new Stage());
  const statics = useLiveStatics(saved.id, preview.error ? undefined : built, preview.checking);
  const scene = statics.picture?.scene ?? built?.scene;

  const [shape, where] = [form?.library.shape, JSON.stringify(selection.lit ? selection.path : [])];
  const selected = useMemo(
    () => (shape && scene ? drawnOf(shape, source.data, scene, JSON.parse(where) as string[]) : []),
    [shape, source, scene, where],
  );
  const pick = (name: string | null) => {
    const path = name === null ? null : pathOfDrawn(source.data, name, scene);
    if (path) selection.select(path);
    else selection.dim();
  };

  // A move is measured on the mesh, so the mesh has to be that of the text.
  const movable = form && !form.readOnly && built?.text === source.text;
  const dragging = {
    anchors: movable ? anchorsOf(source.data, built.scene) : [],
    onDrop(name: string, place: [number, number], refit: boolean) {
      if (!movable) return;
      const { data, notes } = withAnchorAt(source.data, built.scene, name, place, refit);
      form.replace(data, notes);
      pick(name);
    },
  };
  const caption = preview.error
    ? "The last design without problems"
    : (statics.picture?.caption ?? "As built, before any load");
  const shown = {
    motion: statics.picture?.motion,
    scales: statics.picture?.scales,
    caption,
    selectedParts: selected,
    onSelectPart: pick,
  };

  const link = (label: string, href: string) => (
    <Button component={Link} href={href} size="xs" px={8} variant="subtle" color="gray">
      {label}
    </Button>
  );
  return (
    <div className={classes.views}>
      <div className={classes.strip}>
        <SegmentedControl size="xs" aria-label="View" mr="auto" data={VIEWS} value={view} onChange={setView} />
        {link("History", `/designs/${saved.id}/history`)}
        {link("Studies", `/designs/${saved.id}/studies`)}
        {link("Files", `/projects/${saved.project_id}/files`)}
        <EarlierRuns designId={saved.id} />
        <ExportMenu saved={saved} unsaved={draft.unsaved} />
      </div>
      <div className={classes.picture}>
        {scene ? (
          <>
            {/* It stays while the plan is shown, since its shaders are slow to build. */}
            <AnchorDrag {...dragging} onPick={pick} sight={sightOf(stage, scene)} scene={scene} hidden={view !== "3D"}>
              <Viewer {...shown} scene={scene} stage={stage} />
            </AnchorDrag>
            {view !== "3D" && <PlanView {...shown} {...dragging} scene={scene} />}
          </>
        ) : preview.problems.length > 0 ? (
          <Center p="md">
            <Text c="dimmed">The design is drawn here once it has no problems.</Text>
          </Center>
        ) : (
          <Pending error={preview.error} />
        )}
      </div>
      <StaticsBar statics={statics} cases={built?.cases ?? []} onPick={pick} />
    </div>
  );
}
