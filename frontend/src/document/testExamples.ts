/** The example designs, for tests. */
import { Source } from "./source";

const TEXTS = import.meta.glob<string>("../../../examples/*.yaml", { query: "?raw", import: "default", eager: true });

export const EXAMPLES = Object.keys(TEXTS).map((path) => path.replace(/^.*\/|\.yaml$/g, ""));

export function example(name: string): Source {
  return new Source(TEXTS[`../../../examples/${name}.yaml`]);
}
