import { useState } from "react";
import type { Source } from "../document/source";
import type { Path } from "../document/values";
import { focusSoon } from "../forms/focus";
import { namesIn } from "../forms/references";
import { WITH_LEGS } from "../tree/groups";
import { pathOfKey, standing } from "../tree/nodes";
import type { TextPlace } from "./DesignText";

export type Tab = "parts" | "form" | "text";
export type Selection = ReturnType<typeof useSelection>;

/** The part that the tree, the form, the text and the views all show. It starts on the farm's main structure. */
export function useSelection(source: Source) {
  const { data } = source;
  const [chosen, setChosen] = useState<Path>(
    () => WITH_LEGS.flatMap((group) => namesIn(data, group).map((name) => [group, name])).at(0) ?? [],
  );
  const [lit, setLit] = useState(false);
  const [tab, setTab] = useState<Tab>("form");
  const [place, setPlace] = useState<TextPlace | null>(null);
  const path = standing(data, chosen);
  return {
    path,
    /** Whether the views light the part up. They do not at first, nor after a click on open water. */
    lit,
    dim: () => setLit(false),
    tab,
    place,
    select: (next: Path) => {
      setChosen(next);
      setLit(true);
      if (tab === "text") setPlace({ line: source.lineOf(next) });
      else setTab("form");
    },
    showTab: (next: Tab) => {
      setTab(next);
      setPlace({ line: source.lineOf(path) });
    },
    showField: (key: string) => {
      setChosen(pathOfKey(data, key));
      setTab("form");
      focusSoon(key);
    },
    showLine: (line: number) => {
      setTab("text");
      setPlace({ line, focus: true });
    },
  };
}
