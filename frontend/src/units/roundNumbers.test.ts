import { expect, test } from "vitest";
import { roundAtLeast, roundAtMost, roundSteps } from "./roundNumbers";

test("a number is rounded to 1, 2 or 5 times a power of ten, and one that is round stays", () => {
  expect([0.013, 0.2, 3, 60].map(roundAtLeast)).toEqual([0.02, 0.2, 5, 100]);
  expect([0.013, 0.2, 3, 60].map(roundAtMost)).toEqual([0.01, 0.2, 2, 50]);
});

test("round steps cover a range", () => {
  expect(roundSteps(0.05, 0.33, 3)).toEqual([0, 0.1, 0.2, 0.3, 0.4]);
});
