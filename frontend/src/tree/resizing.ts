import { blockOf, getIn, setIn, type Block, type Value } from "../document/values";
import { cellName, legNames, sizeOf } from "../forms/references";
import type { BlockShape } from "../forms/shapes";
import { usesOf, withoutReferences, type PartPath } from "./parts";

/** The last cell or crossing that is left, in place of one that a smaller grid lacks. */
function nearestLeft(name: string, layout: Value | undefined, legs: string[]): string | null {
  const { rows, columns } = sizeOf(layout);
  const leg = /^(?:leg|anchor)\.([WESN]\d+)$/.exec(name);
  if (leg) return legs.includes(leg[1]) ? name : null;
  return name
    .replace(/^([A-Z])(\d+)/, (_, row: string, column: string) =>
      cellName(Math.min(row.charCodeAt(0) - 65, rows - 1), Math.min(Number(column), columns) - 1),
    )
    .replace(/(\d+)-(\d+)(\.[EN])?/, (_, row: string, column: string, way: string | undefined) => {
      const [lastRow, lastColumn] = [rows + Number(way !== ".N"), columns + Number(way !== ".E")];
      return `${Math.min(Number(row), lastRow)}-${Math.min(Number(column), lastColumn)}${way ?? ""}`;
    });
}

/**
 * A grid or a steel system with other `rows`, `columns` or size of cell, and nothing left that names a part it has
 * lost. `notes` tells the designer what else had to change.
 */
export function resized(shape: BlockShape, data: Block, part: PartPath, change: Block) {
  const layout = { ...blockOf(getIn(data, part)), ...change };
  let result = setIn(data, part, layout);
  const [legs, notes] = [legNames(result, part), [] as string[]];

  for (const [leg, own] of Object.entries(blockOf(getIn(layout, ["legs", "each"])))) {
    const path = [...part, "legs", "each", leg];
    if (!legs.includes(leg)) {
      result = setIn(result, path, undefined);
      notes.push(`Leg ${leg} is gone, with its own values.`);
    } else if (getIn(own, ["anchor_at"])) {
      // Its plate moves, so the leg would no longer reach, or would hang slack.
      result = setIn(result, [...path, "anchor_at"], undefined);
      notes.push(`Anchor ${leg} had a fixed place, and is now placed by its pretension.`);
    }
  }
  for (const cell of Object.keys(blockOf(layout.cells))) {
    if (nearestLeft(cell, layout, legs) !== cell) result = setIn(result, [...part, "cells", cell], undefined);
  }

  const prefix = `${part[1]}.`;
  const lost = usesOf(shape, result, part)
    .map((use) => ({ ...use, left: nearestLeft(use.name.slice(prefix.length), layout, legs) }))
    .filter(({ name, left }) => left === null || prefix + left !== name);
  for (const { path, name, left, optional } of lost) {
    if (!optional && left) result = setIn(result, path, prefix + left);
    const outcome = optional || !left ? "no longer names it" : `now names ${prefix}${left}`;
    notes.push(`${name} is gone, so ${path[0] === "cases" ? "a load case" : path.slice(0, 2).join(".")} ${outcome}.`);
  }
  const optional = lost.filter((use) => use.optional);
  return { data: withoutReferences(result, optional), notes };
}
