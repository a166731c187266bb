import { expect, test } from "vitest";
import { inFieldUnit, shownNumber, shownUnit, typedNumber } from "./numbers";

const KILONEWTON = shownUnit("N");

test("a force is typed and shown in kN, and kept in N", () => {
  expect(typedNumber(" 8.07 ", KILONEWTON)).toBe(8070);
  expect(shownNumber("8.0e8", shownUnit("Pa"))).toBe("800");
});

test.each(["1,5", "1 500", "8 kN", "", "-", "0x10", "1e999", "1e308"])("%j is not taken for a number", (text) => {
  expect(typedNumber(text, KILONEWTON)).toBeUndefined();
});

test("a message beside a field speaks in the field's unit", () => {
  expect(inFieldUnit("must be at least 0, not -5000.", KILONEWTON)).toBe("must be at least 0 kN, not -5 kN.");
  expect(inFieldUnit("expected a number, not 1,5. Write a plain number in SI units.", KILONEWTON)).toBe(
    "expected a number, not 1,5. Write a plain number in kN.",
  );
});
