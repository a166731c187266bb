import type { CaseSummary, Scene } from "../api/types";
import { largest } from "../summary/tables";
import type { Capacities } from "../viewer/pose";

export type ColourBy = "Tension" | "Stress" | "Both" | "Utilisation";

/** The first is the one to open on. A scene with beams opens on both scales, and one with only collars on tension. */
export function colourChoices(scenes: Scene[]): ColourBy[] {
  const lines = scenes.some((scene) => scene.lines.length > 0);
  const beams = scenes.some(({ boxes, tubes }) => boxes.length > 0 || tubes.some(({ role }) => role === "beam"));
  const pipes = beams || scenes.some((scene) => scene.tubes.length > 0);
  const offered: Record<ColourBy, boolean> = {
    Both: lines && beams,
    Tension: lines,
    Stress: pipes,
    Utilisation: lines || pipes,
  };
  return (Object.keys(offered) as ColourBy[]).filter((by) => offered[by]);
}

/** The highest load over its capacity, of any line or pipe at any time step. */
export function peakUtilisation(scene: Scene, summary: CaseSummary, { segments, elements }: Capacities): number {
  const over = (load: number | null | undefined, capacity: number | null) => (load && capacity ? load / capacity : 0);
  const ofLines = scene.lines.flatMap(({ name, first_segment: first }) =>
    summary.lines[name].along.max.map((tension, k) => over(tension, segments[first + k])),
  );
  const ofTubes = scene.tubes.map(({ name, role, cage, first_element: first }) => {
    if (role === "beam" || cage === null) return over(summary.beams[name].stress.max, elements[first]);
    const { collar_stress: collar, sinker_tube_peak_stress: sinker } = summary.cages[cage];
    return over(role === "collar" ? collar.max : sinker, elements[first]);
  });
  const ofBoxes = scene.boxes.map((box) => over(summary.beams[box.name].stress.max, elements[box.first_element]));
  return largest([...ofLines, ...ofTubes, ...ofBoxes]);
}
