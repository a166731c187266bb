import { expect, test } from "vitest";
import { contoursOf } from "./contours";

test("the contours of a plane lie on it, and cross the whole bed", () => {
  const axis = [0, 30, 60, 100];
  const depth = (x: number, y: number) => 10.5 + 0.1 * x + 0.003 * y;
  const contours = contoursOf({ x: axis, y: axis, depths: axis.map((y) => axis.map((x) => depth(x, y))) });
  expect(contours.map((contour) => contour.depth)).toEqual([11, 12, 13, 14, 15, 16, 17, 18, 19, 20]);
  for (const contour of contours) {
    for (const [x, y] of contour.strokes.flat()) expect(depth(x, y)).toBeCloseTo(contour.depth, 9);
    expect(contour.strokes.reduce((sum, [a, b]) => sum + Math.abs(a[1] - b[1]), 0)).toBeCloseTo(100, 9);
  }
});
