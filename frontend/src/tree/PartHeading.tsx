import { IconCopy, IconTrash } from "@tabler/icons-react";
import { useState } from "react";
import { keyOf, listOf, type Block, type Path } from "../document/values";
import { Entry } from "../forms/Entry";
import { useForm, useProblems } from "../forms/form";
import { Tool } from "../forms/Frame";
import { inWords, plain } from "../forms/words";
import { GROUPS } from "./groups";
import { duplicated, nameOf, nameProblem, removed, renamed, usesOf, type PartPath } from "./parts";
import classes from "./Tree.module.css";

/** A part's name, and what can be done to it as a whole. */
export function PartHeading({ path }: { path: PartPath }) {
  const { data, library, readOnly, replace, select } = useForm();
  const [refusal, setRefusal] = useState<string | null>(null);
  const problem = useProblems([...path, "name"]).at(0);
  const [name, { noun }] = [nameOf(data, path), GROUPS[path[0]]];

  const goOn = (result: { data: Block; path: Path }) => {
    replace(result.data);
    select(result.path);
  };
  const rename = (text: string) => {
    const reason = nameProblem(data, path, text.trim());
    setRefusal(reason);
    if (!reason) goOn(renamed(library.shape, data, path, text.trim()));
  };
  const remove = () => {
    const needs = usesOf(library.shape, data, path).filter((use) => !use.optional);
    const places = needs.map((use) => keyOf(use.path)).join(", ");
    replace(removed(library.shape, data, path), [`${name} was removed.${places && ` Choose another for ${places}.`}`]);
    select([]);
  };

  return (
    <div className={classes.heading}>
      <Entry
        size="sm"
        label={inWords(noun)}
        aria-label={`Name of the ${noun}`}
        wrapperProps={{ "data-help": "Rename it here. All that uses it follows." }}
        styles={{ input: { fontWeight: 600 } }}
        readOnly={readOnly}
        value={name}
        error={refusal ?? (problem && plain(problem.message))}
        onFinish={rename}
      />
      <Tool label={`Duplicate ${name}`} icon={IconCopy} onClick={() => goOn(duplicated(data, path))} />
      <Tool
        label={`Remove ${name}`}
        icon={IconTrash}
        disabled={path[0] === "cases" && listOf(data.cases).length < 2}
        onClick={remove}
      />
    </div>
  );
}
