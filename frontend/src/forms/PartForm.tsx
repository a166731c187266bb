import { Anchor, Text } from "@mantine/core";
import { useState, type SyntheticEvent } from "react";
import type { Share } from "../document/source";
import { blockOf, getIn, keyOf, startsWith, without, type Block, type Path } from "../document/values";
import { GROUP_NAMES, GROUPS, isGroup } from "../tree/groups";
import { branchesOf, nodeOfPath } from "../tree/nodes";
import { PartHeading } from "../tree/PartHeading";
import { usesOf, type PartPath } from "../tree/parts";
import { BlockKeys } from "./BlockField";
import { ExtremesForm } from "./ExtremesForm";
import { Field } from "./Field";
import { useForm, useValue } from "./form";
import classes from "./Form.module.css";
import { RemoveTool } from "./Frame";
import type { Surroundings } from "./references";
import { shapeAt } from "./shapes";
import { labelOf, plain } from "./words";

const NO_HELP = "Point at a field, or go to it, to read what it means. Grey values hold until you give your own.";

/** Keys with a place of their own in the tree, or in the heading. */
function omitted(path: Path): string[] {
  if (path.length === 0) return ["site", "assessment", ...GROUP_NAMES];
  if (path[0] === "site") return ["extremes"];
  return path.length === 2 ? ["legs", "name"] : [];
}

/** What holds for a leg until it has values of its own: those of the rest, and the place that they give its anchor. */
function usualLeg({ data, scene }: Surroundings, path: Path): Block {
  const anchor = scene?.points.find(({ name }) => name === `${path[1]}.anchor.${path[4]}`);
  const place = anchor && scene?.positions[anchor.node].slice(0, 2).map((metres) => Number(metres.toFixed(2)));
  const legs = blockOf(getIn(data, path.slice(0, 3)));
  return getIn(data, [...path, "anchor_at"])
    ? without(legs, ["pretension"])
    : { ...legs, ...(place && { anchor_at: place }) };
}

/** The form of the part that is selected. */
export function PartForm({ path, shares }: { path: Path; shares: Share[] }) {
  const form = useForm();
  const { data, library } = form;
  const value = useValue(path);
  const [help, setHelp] = useState(NO_HELP);
  const place = shapeAt(library.shape, data, path);
  if (!place) return null;

  const isPart = isGroup(path[0]) && path.length === 2;
  const isLeg = path[3] === "each";
  const title = isLeg ? `Leg ${path[4]}` : place.key ? labelOf(place.key) : "Design";
  const field = { path, shape: place.shape, label: title, about: place.key };
  const explain = ({ target }: SyntheticEvent) => {
    const text = (target as HTMLElement).closest<HTMLElement>("[data-help]")?.dataset.help;
    if (text) setHelp(plain(text));
  };

  return (
    <>
      <div
        className={classes.form}
        role="form"
        aria-label="Part"
        data-key={keyOf(path)}
        onFocus={explain}
        onPointerOver={explain}
      >
        {isPart ? (
          <PartHeading path={path as PartPath} />
        ) : (
          <div className={classes.heading}>
            <h2>{path.length > 2 ? `${title} of ${path[1]}` : title}</h2>
            {(isLeg || path[0] === "assessment") && value !== undefined && (
              <RemoveTool label={isLeg ? "its own values" : title} path={path} />
            )}
          </div>
        )}
        <Sharing path={path} shares={shares} />
        {keyOf(path) === "site.extremes" ? (
          <ExtremesForm {...field} />
        ) : path[0] === "assessment" && value === undefined ? (
          <>
            <Text size="sm">An assessment checks every part against a rule set, in the site's extreme weather.</Text>
            <Field {...field} />
          </>
        ) : (
          <BlockKeys {...field} omit={omitted(path)} fallback={isLeg ? usualLeg(form, path) : undefined} />
        )}
        {isPart && <Users path={path as PartPath} />}
      </div>
      <div className={classes.help}>{help}</div>
    </>
  );
}

function Sharing({ path, shares }: { path: Path; shares: Share[] }) {
  const { readOnly, unshare } = useForm();
  const within = (share: Share) =>
    share.path.length > 1 && startsWith(share.path, path) && share.path.length - path.length < 2;
  const followers = shares
    .filter(within)
    .flatMap(({ aliases }) => aliases.map((alias) => keyOf(alias.path.slice(path.length - 1))));
  if (followers.length === 0 || path.length < 2) return null;
  return (
    <div className={classes.shared}>
      These values are shared, so a change here also reaches {followers.join(", ")}.{" "}
      {!readOnly && (
        <Anchor component="button" inherit underline="always" onClick={() => unshare(path)}>
          Change this one alone
        </Anchor>
      )}
    </div>
  );
}

function Users({ path }: { path: PartPath }) {
  const { data, library, select } = useForm();
  const branches = branchesOf(data);
  const nodes = new Set(usesOf(library.shape, data, path).map((use) => nodeOfPath(branches, use.path)));
  if (nodes.size === 0) {
    const isType = path[0].endsWith("_types") || path[0] === "fittings";
    return isType && <div className={classes.hint}>Nothing uses this {GROUPS[path[0]].noun} yet.</div>;
  }
  return (
    <div className={classes.users}>
      Used by
      {[...nodes].map((node) => (
        <Anchor key={keyOf(node.path)} component="button" inherit onClick={() => select(node.path)}>
          {node.path.length > 2 ? `legs of ${node.path[1]}` : node.label}
        </Anchor>
      ))}
    </div>
  );
}
