import { expect, test } from "vitest";
import { example } from "../document/testExamples";
import { pathOfDrawn, pathOfKey, standing } from "./nodes";

const { data } = example("starter-farm");
const LEGS = ["grids", "frame", "legs"];

test.each([
  ["frame.leg.W1", [...LEGS, "each", "W1"]],
  ["frame.anchor.N2", [...LEGS, "each", "N2"]],
  ["frame.A1", ["cage_types", "cage30"]],
  ["frame.A1.bridle.NE.1", ["grids", "frame"]],
  ["elsewhere", null],
])("picking %s opens the part that makes it", (name, path) => {
  expect(pathOfDrawn(data, name)).toEqual(path);
});

test.each([
  ["grids.frame.legs.each.W1.anchor_at", [...LEGS, "each", "W1"]],
  ["grids.frame.legs.sections[1].length", LEGS],
  ["site.extremes[0].hs", ["site", "extremes"]],
  ["cases[1].current.speed", ["cases", 1]],
  ["misspelt", []],
])("the problem at %s is shown in the form that has its field", (key, path) => {
  expect(pathOfKey(data, key)).toEqual(path);
});

test("a selection that is gone gives way to what held it", () => {
  expect(standing(data, [...LEGS, "each", "W7"])).toEqual(LEGS);
  expect(standing(data, ["line_types", "gone"])).toEqual([]);
});
