// For tests. It is JavaScript since the page has no types for Node.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PYTHON = fileURLToPath(new URL("../../../.venv/bin/python", import.meta.url));

export function askEngine(script, input = null) {
  const options = { input: JSON.stringify(input), encoding: "utf8", maxBuffer: 1e8 };
  return JSON.parse(execFileSync(PYTHON, ["-c", `import json, sys\n${script}`], options));
}
