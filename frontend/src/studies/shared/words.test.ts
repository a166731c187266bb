import { expect, test } from "vitest";
import { compass, sectorWidth, towards } from "./compass";
import type { BoatLimit, DirectionMargin } from "./types";
import { colourOf, margin, OVER, percent } from "./utilisation";
import { boatLimits, directionMargin, directionsOf, worstDirection, years } from "./words";

const plain = (text: string) => text.replaceAll("\u00a0", " ");
const from = (bearing: number, utilisation: number, more?: Partial<DirectionMargin>): DirectionMargin => ({
  bearing,
  utilisation,
  intact: utilisation,
  part: "leg",
  complete: true,
  adrift: false,
  ...more,
});

test("a part that just fails never reads as one that just holds", () => {
  expect([percent(1.001), margin(1.001), percent(1)].map(plain)).toEqual(["101 %", "1 % over", "100 %"]);
  expect([colourOf(1.001) === OVER, colourOf(1) === OVER]).toEqual([true, false]);
  expect(years({ years: 19.99, design_life: 20, part: "leg", unchecked: 0 })).toBe("19 years");
});

test("a direction with a case missing claims no margin, and outranks those that hold", () => {
  const unknown = from(90, 0.2, { complete: false });
  expect(directionMargin(unknown)).toMatch(/^not known/);
  expect(worstDirection([from(0, 0.9), unknown])).toBe(unknown);
  expect(worstDirection([from(0, 1.1), unknown])?.bearing).toBe(0);
});

test("an incomplete verdict has a margin in no direction", () => {
  const margins = (verdict: "pass" | "incomplete") =>
    directionsOf({ verdict, directions: [from(0, 0.2)] }).map((each) => plain(directionMargin(each)));
  expect([...margins("pass"), ...margins("incomplete")]).toEqual(["80 % to spare", "not known; 20 % used so far"]);
});

test("east is to the right, and sectors do not overlap across north", () => {
  expect(towards(90, 1)[0]).toBe(1);
  expect([compass(350), compass(225)]).toEqual(["north (350°)", "south-west (225°)"]);
  expect([sectorWidth([350, 10, 180]), sectorWidth([270])]).toEqual([20, 45]);
});

test("a well boat's limit is that of its worst direction", () => {
  const limit = (sea: string, bearing: number, current: number | null): BoatLimit => ({
    sea,
    bearing,
    current,
    ended_by: "criterion",
  });
  const found = boatLimits([
    limit("calm", 0, 0.8),
    limit("calm", 270, 0.4),
    limit("rough", 0, 0),
    limit("rough", 270, null),
  ]);
  expect(found.map(([, words]) => plain(words))).toEqual(["current up to 0.4 m/s", "no go from the west (270°)"]);
});
