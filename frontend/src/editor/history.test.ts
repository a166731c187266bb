import { expect, test } from "vitest";
import { begun, edited, redone, undone } from "./history";

test("the digits of a number are undone together, and a later change apart", () => {
  let history = edited(begun("35"), "4", { subject: "depth", at: 0 });
  history = edited(history, "40", { subject: "depth", at: 200 });
  history = edited(history, "45", { subject: "depth", at: 5000 });
  history = edited(history, "45 deep", { subject: "name", at: 5100 });
  expect(history.past).toEqual(["35", "40", "45"]);
});

test("redo brings back what undo took, until there is a new edit", () => {
  const back = undone(undone(undone(edited(edited(begun("a"), "b"), "c"))));
  expect([back.text, redone(back).text, redone(redone(redone(back))).text]).toEqual(["a", "b", "c"]);
  expect(redone(edited(back, "d")).text).toBe("d");
});

test("typing straight after an undo can be undone too", () => {
  const typing = { subject: "text", at: 0 };
  expect(undone(edited(undone(edited(begun("a"), "b", typing)), "c", typing)).text).toBe("a");
});
