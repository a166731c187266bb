import { Ray, Vector3 } from "three";
import { expect, test } from "vitest";
import type { Scene } from "../api/types";
import { getIn, type Block } from "../document/values";
import { anchorsOf, withAnchorAt } from "./moves";
import { meetingBed } from "./sight";

/** 40 m deep at x = 0, and 1 m deeper for each 10 m east. */
const seabed = { x: [-200, 200], y: [-200, 200], depths: [[20, 60], [20, 60]] }; // prettier-ignore
/** From the anchor, 10 m of chain runs level towards the plate, and then 50 m of rope rises 40 m in 30 m. */
const scene = {
  depth: 40,
  seabed,
  positions: [[0, 0, -40], [-10, 0, -40], [-40, 0, 0], [5, 5, -10]], // prettier-ignore
  lines: [{ name: "frame.leg.E1", nodes: [0, 1, 2] }],
  points: [
    { name: "frame.anchor.E1", kind: "anchor", node: 0 },
    { name: "post", kind: "fixed", node: 3 },
  ],
} as Scene;
const sections = [
  { type: "chain", length: 10 },
  { type: "rope", length: 50 },
];
const data: Block = {
  grids: { frame: { legs: { sections, each: { E1: { pretension: 5000, anchor: "big" } } } } },
  points: { post: { kind: "fixed", position: [5, 5, -10] } },
};
const leg = (design: Block) => getIn(design, ["grids", "frame", "legs", "each", "E1"]);

test("a fixed point in the water is no anchor", () => {
  expect(anchorsOf(data, scene)).toEqual(["frame.anchor.E1"]);
});

test("a moved anchor's longest section is fitted to the depth there, and no other leg's", () => {
  const moved = withAnchorAt(data, scene, "frame.anchor.E1", [50, 0], true);
  // The rope now rises 45 m in 80 m.
  const length = Number(Math.hypot(80, 45).toFixed(2));
  expect(leg(moved.data)).toEqual({
    anchor: "big",
    anchor_at: [50, 0],
    sections: [sections[0], { type: "rope", length }],
  });
  expect(getIn(moved.data, ["grids", "frame", "legs", "sections"])).toEqual(sections);
  expect(moved.notes.join(" ")).toContain("depth of 45.0 m");
});

test.each<[[number, number], boolean]>([
  [[50, 0], false],
  [[-35, 0], true],
])("at %j, with refit %j, the line keeps its length", (place, refit) => {
  expect(leg(withAnchorAt(data, scene, "frame.anchor.E1", place, refit).data)).toEqual({
    anchor: "big",
    anchor_at: place,
  });
});

test("the pointer's ray meets a sloping bed where the two equations agree", () => {
  // 15 - x = -(40 + x / 10)
  const [x, y] = meetingBed(new Ray(new Vector3(0, 7, 15), new Vector3(1, 0, -1).normalize()), scene) ?? [];
  expect(x).toBeCloseTo(55 / 0.9, 4);
  expect(y).toBe(7);
  expect(meetingBed(new Ray(new Vector3(0, 0, 15), new Vector3(1, 0, 0)), scene)).toBeNull();
});
