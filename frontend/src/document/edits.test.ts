import { describe, expect, test } from "vitest";
import { unshared, withData, withValue } from "./edits";
import { example, EXAMPLES } from "./testExamples";
import { Source } from "./source";
import { blockOf, getIn, isBlock, same, setIn, withKeyRenamed, type Path, type Value } from "./values";

const edited = (text: string, path: Path, value: Value | undefined) => withValue(new Source(text), path, value).text;

function pathsIn(value: Value, path: Path = []): Path[] {
  const entries = Array.isArray(value) ? [...value.entries()] : isBlock(value) ? Object.entries(value) : [];
  return entries.flatMap(([step, item]) => [[...path, step], ...pathsIn(item, [...path, step])]);
}

describe("an edit", () => {
  test("changes its own value and not one other character", () => {
    const { text } = example("salmon-cage");
    expect(edited(text, ["line_types", "chain36", "diameter"], 0.07)).toBe(text.replace("0.0683", "0.07"));
    expect(edited(text, ["grids", "frame", "legs", "sections", 1, "length"], 99)).toBe(text.replace("103.5", "99"));
  });

  test.each<[string, Path, Value | undefined, string]>([
    ["a:\n  x: 1  # m\n\n# next\nb: 2\n", ["a", "y"], [1], "a:\n  x: 1  # m\n  y: [1]\n\n# next\nb: 2\n"],
    ["a:\n  x: 1\n  # why\n  y: 2\n", ["a", "x"], undefined, "a:\n  # why\n  y: 2\n"],
    ["a:\n  x: 1\nb: 2\n", ["a", "x"], undefined, "a: {}\nb: 2\n"],
    ["a: {x: 1, y: 2}  # both\n", ["a", "x"], undefined, "a: {y: 2}  # both\n"],
    ["a:\n- x: 1\n  y: 2\n- 3\n", ["a", 0, "x"], undefined, "a:\n- y: 2\n- 3\n"],
    ["a:\n  - 1  # one\n  - 2  # two\n", ["a", 0], undefined, "a:\n  - 2  # two\n"],
    ["a:\nb: 1", ["a", "x"], 2, "a:\n  x: 2\nb: 1"],
    ["a: 1\n", ["b", "c"], 2, "a: 1\n\nb:\n  c: 2\n"],
    ['{"a": {"x": 1}}', ["a", "y"], 2, '{"a": {"x": 1, y: 2}}'],
  ])("to %j keeps the layout", (text, path, value, expected) => {
    expect(edited(text, path, value)).toBe(expected);
  });

  test.each([
    "null",
    "True",
    "a: b",
    "#1",
    "*x",
    "[",
    " pad",
    "1.10",
    "Frøya, øst",
    "",
    "a\nb",
    "-",
    "<<x",
    "__proto__",
  ])("keeps the name %j as text, as a key and as a value", (name) => {
    const { data } = withValue(new Source("a: {x: 1}\n"), ["a", name], name);
    expect(Object.entries(blockOf(data.a))).toEqual([
      ["x", 1],
      [name, name],
    ]);
  });

  test("renames a key where it stands", () => {
    const source = new Source("a:\n  x: {v: 8.0e8}  # first\n  y: 2\n");
    const data = { a: withKeyRenamed(blockOf(source.data.a), "x", "z") };
    expect(withData(source, data).text).toBe(source.text.replace("x:", "z:"));
  });

  test("is refused while the text cannot be read", () => {
    expect(() => edited("a: [1\n", ["b"], 1)).toThrow("Nothing was changed");
  });

  test.each(["sloping-site", "feed-barge"])("can take out or replace any value of %s", { timeout: 120_000 }, (name) => {
    const source = example(name);
    for (const [k, path] of pathsIn(source.data).entries()) {
      if (path.length > 5 && k % 4) continue;
      const data = setIn(source.data, path, k % 2 ? undefined : { new: [1, "two"] });
      expect(same(withData(source, data).data, data), path.join()).toBe(true);
    }
  });
});

describe("aliases", () => {
  const legs = ["grids", "frame", "legs", "each"];
  const site = example("sloping-site");
  const rope = (source: Source, leg: string) => getIn(source.data, [...legs, leg, "sections", 1, "length"]);

  test("follow an edit of their anchor", () => {
    const result = withValue(site, [...legs, "S1", "sections", 1, "length"], 170);
    expect(result.text).toBe(site.text.replace("length: 160", "length: 170"));
    expect(rope(result, "E1")).toBe(170);
  });

  test("leave their anchor alone when they are edited", () => {
    const result = withValue(site, [...legs, "S2", "bearing_deg"], 170);
    expect(result.text).toBe(site.text.replace("S2: *deep", "S2: {<<: *deep, bearing_deg: 170}"));
    const longer = withValue(site, [...legs, "E1", "sections", 1, "length"], 170);
    expect([rope(longer, "E1"), rope(longer, "S1")]).toEqual([170, 160]);
  });

  test("outlive the removal of their anchor", () => {
    const result = withValue(site, [...legs, "S1"], undefined);
    expect(result.text).toContain("S2: &deep {sections");
    expect(result.text).toContain("S3: *deep");
    expect([rope(result, "S1"), rope(result, "S6")]).toEqual([undefined, 160]);
  });

  test("stay behind when their anchor is unshared", () => {
    const result = withValue(unshared(site, [...legs, "S1"]), [...legs, "S1", "sections", 1, "length"], 170);
    expect([rope(result, "S1"), rope(result, "S2"), rope(result, "E1")]).toEqual([170, 160, 160]);
    expect(result.text).toContain("S3: *deep");
  });

  test("cannot multiply without end", () => {
    const levels = Array.from({ length: 9 }, (_, k) => `a${k + 1}: &a${k + 1} [${`*a${k}, `.repeat(9)}]`);
    expect(new Source(["a0: &a0 1", ...levels].join("\n")).fault).toContain("too many");
  });
});

test("every example can be read", () => {
  expect(EXAMPLES.length).toBeGreaterThan(10);
  expect(EXAMPLES.filter((name) => example(name).fault)).toEqual([]);
});
