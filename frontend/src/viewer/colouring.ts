import type { Scene } from "../api/types";
import { forceUnit, MEGAPASCAL, PERCENT, type Unit } from "../units/format";
import { TENSION_COLOURS } from "./loadColours";
import type { Pose, Scales } from "./pose";

/** In place of a share of the scale. `loadColour` in parts/ramp.ts knows them too. */
export const UNCHECKED = -1;
export const PLAIN = -2;

function over(loads: Float32Array, topOf: (column: number) => number | null | undefined, instead: number) {
  return loads.map((load, column) => {
    const top = topOf(column);
    if (Number.isNaN(load)) return NaN;
    return top ? Math.max(load, 0) / top : instead;
  });
}

/** How far up its colour scale each segment and each beam element is. A broken segment stays NaN. */
export function sharesOf(pose: Pick<Pose, "tension" | "stress">, { tension, stress, utilisation }: Scales) {
  if (utilisation) {
    const { top, capacities } = utilisation;
    return {
      segments: over(pose.tension, (k) => top * (capacities.segments[k] ?? 0), UNCHECKED),
      elements: over(pose.stress, (k) => top * (capacities.elements[k] ?? 0), UNCHECKED),
    };
  }
  // With no scale at all, lines are drawn bright, as if slack.
  return {
    segments: over(pose.tension, () => tension, stress > 0 ? PLAIN : 0),
    elements: over(pose.stress, () => stress, PLAIN),
  };
}

/** What the legend says of one colour scale. */
export interface Key {
  title: string;
  colours: readonly string[];
  /** In SI units. It takes the last colour, as does any value above it. */
  top: number;
  unit: Unit;
  /** Short lines under the scale. */
  notes?: string[];
  /** Whether some part is grey. */
  unchecked?: boolean;
}

export function keysOf(scene: Scene, { tension, stress, utilisation }: Scales): Key[] {
  const colours = TENSION_COLOURS;
  const hasBeams = scene.boxes.length > 0 || scene.tubes.some((tube) => tube.role === "beam");
  const [hasPipes, hasLines] = [hasBeams || scene.tubes.length > 0, scene.lines.length > 0];
  if (utilisation) {
    const { segments, elements } = utilisation.capacities;
    const drawn = [...segments, ...[...scene.tubes, ...scene.boxes].map((beam) => elements[beam.first_element])];
    const notes = [...(hasLines ? ["Tension ÷ breaking load"] : []), ...(hasPipes ? ["Stress ÷ yield stress"] : [])];
    const title = "Utilisation, with no safety factors";
    return [{ title, colours, top: utilisation.top, unit: PERCENT, notes, unchecked: !drawn.every(Boolean) }];
  }
  return [
    { title: hasBeams ? "Beam stress" : "Pipe stress", colours, top: hasPipes ? stress : 0, unit: MEGAPASCAL },
    { title: "Line tension", colours, top: hasLines ? tension : 0, unit: forceUnit(tension) },
  ].filter((key) => key.top > 0);
}

export const headingOf = ({ title, unit }: Key) => (unit.symbol ? `${title} (${unit.symbol})` : title);

export const UNCHECKED_NOTE = "Unchecked: no capacity is stated";

/** Evenly spaced along the scale. */
export function ticksOf({ top, unit }: Key): string[] {
  const text = (share: number) => String(Number(((share * top) / unit.size).toPrecision(3)));
  return [...[0, 0.25, 0.5, 0.75].map(text), `${text(1)}+`];
}
