import { PerspectiveCamera } from "three";
import { expect, test } from "vitest";
import type { Scene, SceneLine, ScenePoint } from "../api/types";
import { pickPart } from "./picking";

const NOTHING = { lines: [], points: [], tubes: [], boxes: [], crops: [], bodies: [], nets: [] };

/** From the origin down -z, in a picture 200 pixels square: at z = -10, a metre is 10 pixels. */
function pickAmong(parts: Partial<Scene>, places: number[][], x: number, y: number, tension: number[] = []) {
  const drawn = { positions: Float32Array.from(places.flat()), tension: Float32Array.from(tension) };
  return pickPart({ ...NOTHING, ...parts }, drawn, new PerspectiveCamera(90, 1), { width: 200, height: 200 }, { x, y });
}

function line(k: number): SceneLine {
  return { name: `${k}`, role: "line", nodes: [2 * k, 2 * k + 1], first_segment: k, diameters: [], materials: [] };
}

function pick(segments: number[][], x: number, y: number, tension = segments.map(() => 0)) {
  return pickAmong({ lines: segments.map((_, k) => line(k)) }, segments, x, y, tension);
}

test("the nearest line within reach is picked", () => {
  const segments = [0, 1].map((y) => [-5, y, -10, 5, y, -10]);
  expect([pick(segments, 100, 97), pick(segments, 100, 93), pick(segments, 100, 130)]).toEqual(["0", "1", null]);
});

test("a broken segment is not picked", () => {
  const segments = [0, 1].map((y) => [-5, y, -10, 5, y, -10]);
  expect(pick(segments, 100, 97, [NaN, 500])).toBe("1");
});

test("a line that passes the camera is picked where it is drawn, and not at its mirror image", () => {
  const passing = [[2, 0, -10, 2, 0, 10]];
  expect([pick(passing, 160, 100), pick(passing, 80, 100)]).toEqual(["0", null]);
});

test("a point comes before its line, a line before a hull, and a hull before a net", () => {
  const places = [
    [-5, 0, -10, 5, 0, -10],
    [-6, -6, -9, 6, -6, -9, 6, 6, -9, -6, 6, -9],
    // The hull's origin, and its x and y axes turned by a right angle.
    [0, 0, -10, 0, 1, -10, -1, 0, -10],
  ];
  const vertices = [0, 4, 4].map((x, k) => [x, k === 2 ? 4 : 0, 0]);
  const parts = {
    lines: [line(0)],
    points: [{ name: "plate", node: 1, centre_height: 0 } as ScenePoint],
    nets: [{ name: "net", panels: [[2, 3, 4, 5]] }],
    bodies: [{ name: "barge", nodes: [6, 7, 8], vertices, triangles: [[0, 1, 2]] }],
  };
  const at = (x: number, y: number) => pickAmong(parts, places, x, y);
  expect([at(146, 100), at(98, 95), at(90, 70), at(120, 70), at(190, 20)]).toEqual([
    "plate",
    "0",
    "barge",
    "net",
    null,
  ]);
});
