import { expect, test } from "vitest";
import { valueAt, windowAbout } from "./window";

test("a zoomed window is about the clock, and stays inside the case", () => {
  expect([5, 50, 99].map((time) => windowAbout(time, 20, 100))).toEqual([
    [0, 20],
    [40, 60],
    [80, 100],
  ]);
});

test("a reading is linear between samples, and there is none beyond them", () => {
  const trace = { start: 10, interval: 2, values: [0, 4, 2] };
  expect([9, 11, 13, 17].map((time) => valueAt(trace, time))).toEqual([null, 2, 3, null]);
});
