import { expect, test } from "vitest";
import type { RunCase, Status } from "../api/types";
import { openingCase } from "./cases";

function runCase(name: string, status: Status, total_s: number, frames_ready: number): RunCase {
  const rest = { number: 0, group: "", stage: null, stage_share: null, simulated_s: 0, reused: false, error: null };
  return { ...rest, name, status, total_s, frames_ready };
}

const still = runCase("still", "done", 0, 1);

test("a run opens on a moving case, though a static one is ready sooner", () => {
  expect(openingCase([still, runCase("storm", "queued", 600, 0)]).name).toBe("storm");
});

test("of the moving cases, it opens on one that has frames and has not failed", () => {
  const cases = [runCase("a", "failed", 90, 9), runCase("b", "queued", 90, 0), runCase("c", "running", 90, 5)];
  expect(openingCase(cases).name).toBe("c");
});

test("a cancelled run opens on what was computed of it", () => {
  expect(openingCase([still, runCase("storm", "cancelled", 600, 80)]).name).toBe("storm");
});
