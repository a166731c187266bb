import { PerspectiveCamera, Vector3 } from "three";
import { expect, test } from "vitest";
import type { Scene } from "../../api/types";
import { FIELD_OF_VIEW, shotOf, VIEWS, type View } from "./views";

/** Two lines from the seabed up to one point, far from the origin. */
function look(view: View, length: number, depth: number, aspect: number) {
  const positions = [
    [5000, 0, -depth],
    [5000 + length, length / 3, 0],
    [5000 + length / 2, length, -depth],
  ];
  return lookAt(view, positions, depth, aspect);
}

function lookAt(view: View, positions: number[][], depth: number, aspect: number, points: Scene["points"] = []) {
  const scene: Scene = {
    depth,
    positions,
    lines: [],
    tubes: [],
    nets: [],
    points,
    slings: [],
    bodies: [],
    boxes: [],
    hinges: [],
    springs: [],
    brackets: [],
    crops: [],
  };
  const { eye, target } = shotOf(view, scene, Float32Array.from(positions.flat()), aspect);
  const camera = new PerspectiveCamera(FIELD_OF_VIEW, aspect);
  camera.up.set(0, 0, 1);
  camera.position.copy(eye);
  camera.lookAt(target);
  camera.updateMatrixWorld();
  const seen = positions.map((position) => new Vector3().fromArray(position).project(camera));
  return { eye, reach: Math.max(...seen.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)])) };
}

test.each([
  [33, 3, 1.6],
  [900, 55, 1.6],
  [900, 55, 0.6],
  [10, 400, 1.6],
])("a mooring %d m long in %d m of water fills a picture of aspect %d", (length, depth, aspect) => {
  for (const view of ["Site", "Mooring"] as const) {
    expect(look(view, length, depth, aspect).reach).toBeCloseTo(0.8, 1);
  }
  expect(look("Plan", length, depth, aspect).reach).toBeLessThan(0.9);
  const { eye } = look("Under water", length, depth, aspect);
  expect(eye.z).toBeLessThan(0);
  expect(eye.z).toBeGreaterThan(-depth);
});

test("the nearest anchor stays in the picture, however wide that is", () => {
  const anchors = [-250, 250].flatMap((x) => [
    [x, -290, -90],
    [x, 220, -35],
    [1.5 * x, 0, -60],
  ]);
  for (const aspect of [0.6, 1, 1.2, 1.4, 1.6, 2]) {
    expect(lookAt("Mooring", [...anchors, [0, 0, 0]], 60, aspect).reach).toBeCloseTo(0.8, 3);
  }
});

test("a lone buoy is seen whole", () => {
  const buoy = { name: "b", kind: "buoy", node: 0, shape: "sphere", diameter: 4, height: 4, centre_height: 0 } as const;
  for (const view of VIEWS) {
    const { eye } = lookAt(view, [[0, 0, 0]], 20, 1.6, [buoy]);
    expect(2 * Math.asin(2 / eye.length())).toBeLessThan((FIELD_OF_VIEW * Math.PI) / 180);
  }
});
