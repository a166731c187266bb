import { expect, test } from "vitest";
import { sharesOf, UNCHECKED } from "./colouring";
import { UNCOLOURED } from "./pose";

test("utilisation is each load over its own capacity, and a part with none is unchecked, never safe", () => {
  const pose = { tension: Float32Array.of(10, 10, 10, NaN), stress: Float32Array.of(5) };
  const capacities = { segments: [20, 80, null, 20], elements: [40] };
  const { segments, elements } = sharesOf(pose, { ...UNCOLOURED, utilisation: { top: 0.5, capacities } });
  expect([...segments, ...elements]).toEqual([1, 0.25, UNCHECKED, NaN, 0.25]);
});
