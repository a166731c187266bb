import { expect, test } from "vitest";
import { change } from "./differences";
import { parseSide } from "./sides";

test("a change is a share of the size of A", () => {
  expect([change(40, 50, 1), change(50, 40, 1), change(-50, -40, 1)]).toEqual(["+25 %", "−20 %", "+20 %"]);
});

test("a figure that is absent, or next to nothing, has no share", () => {
  expect([change(undefined, 5, 1), change(5, undefined, 1)]).toEqual(["only B", "only A"]);
  expect([change(1e-9, 5, 1), change(1e-9, -1e-9, 1)]).toEqual(["–", "0 %"]);
});

test("a side's address may name a case, the first too", () => {
  expect([parseSide("ab12"), parseSide("ab12.0")].map(({ number }) => number)).toEqual([null, 0]);
});
