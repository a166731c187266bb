import { expect, test } from "vitest";
import { BLANK_HOUR, CALM, caseOf, currentsUpTo, seaKeys, seaName } from "./weather";

test("currents end at the fastest, with no rounding left in them", () => {
  expect(currentsUpTo(0.3, 0.1)).toEqual([0.1, 0.2, 0.3]);
  expect(currentsUpTo(0.5, 0.2)).toEqual([0.2, 0.4, 0.5]);
  expect(currentsUpTo(0, 0)).toEqual([]);
});

test("calm water is static, and each flow of a forecast keeps its own bearing", () => {
  expect([seaName(CALM), seaKeys(CALM, 30)]).toEqual(["calm water", {}]);
  const typed = { time: "noon", current: "0.4", currentFrom: "270", hs: "1", tp: "5", wavesFrom: "180" };
  expect(caseOf({ ...BLANK_HOUR, ...typed }, 30)).toEqual({
    name: "noon",
    current: { speed: 0.4, direction: { from: 270 } },
    waves: { kind: "jonswap", hs: 1, tp: 5, direction: { from: 180 } },
    settle: 300,
    duration: 1800,
  });
});
