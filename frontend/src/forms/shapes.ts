/** The design's JSON Schema, boiled down to what a form needs. */
import { getIn, isBlock, numberOf, textOf, type Value } from "../document/values";

export interface JsonSchema {
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  type?: string;
  title?: string;
  description?: string;
  default?: Value;
  const?: string | number;
  enum?: string[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
  patternProperties?: Record<string, JsonSchema>;
  items?: JsonSchema;
  prefixItems?: JsonSchema[];
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  maximum?: number;
  unit?: string;
  units?: string[];
}

export type Shape =
  | { is: "number"; whole: boolean; least: number; most: number }
  | { is: "text" }
  | { is: "flag" }
  | { is: "choice"; options: string[] }
  | { is: "tuple"; items: Shape[] }
  | { is: "list"; item: Shape; least: number; most: number }
  | { is: "map"; item: Shape }
  | { is: "union"; options: Shape[] }
  | BlockShape;

export interface BlockShape {
  is: "block";
  model: string;
  help: string;
  keys: Key[];
}

export interface Key {
  /** Such as `Grid.rows`. */
  id: string;
  name: string;
  shape: Shape;
  required: boolean;
  default: Value | undefined;
  help: string;
  /** One for all its numbers, or one for each column. */
  units: string[];
}

/** Keys that reading a design replaces by what their files hold, so that the schema does not have them. */
const FILE_KEYS: Partial<Record<string, Record<string, JsonSchema>>> = {
  Design: {
    catalogues: { type: "array", items: { type: "string" }, description: "Files of your own parts, in the project." },
  },
  RuleSet: { file: { type: "string", description: "A file of rules in the project, in place of all the other keys." } },
};

export function designShape(root: JsonSchema): BlockShape {
  const blocks = new Map<string, BlockShape>();

  function block(model: string, schema: JsonSchema): BlockShape {
    const known = blocks.get(model);
    if (known) return known;
    const keys = Object.entries({ ...FILE_KEYS[model], ...schema.properties }).map(([name, property]) => ({
      id: `${model}.${name}`,
      name,
      shape: shapeOf(property),
      required: schema.required?.includes(name) ?? false,
      default: property.default ?? undefined,
      help: property.description ?? "",
      units: property.units ?? [property.unit ?? ""],
    }));
    const shape: BlockShape = { is: "block", model, help: schema.description ?? "", keys };
    blocks.set(model, shape);
    return shape;
  }

  function shapeOf(schema: JsonSchema): Shape {
    if (schema.$ref) {
      const model = schema.$ref.replace(/.*\//, "");
      const target = root.$defs?.[model] ?? {};
      const shape = target.properties ? block(model, target) : shapeOf(target);
      // The schema does not say that a bare number will do for one of a rule set's values.
      const bare = model === "RuleValue" && keyIn(shape, "value");
      return bare ? { is: "union", options: [bare.shape, shape] } : shape;
    }
    const options = (schema.anyOf ?? schema.oneOf)?.filter(({ type }) => type !== "null").map(shapeOf);
    if (options) return options.length === 1 ? options[0] : { is: "union", options };
    if (schema.const !== undefined) return { is: "choice", options: [String(schema.const)] };
    if (schema.enum) return { is: "choice", options: schema.enum };
    if (schema.prefixItems) return { is: "tuple", items: schema.prefixItems.map(shapeOf) };
    if (schema.items) {
      return {
        is: "list",
        item: shapeOf(schema.items),
        least: schema.minItems ?? 0,
        most: schema.maxItems ?? Infinity,
      };
    }
    const item = Object.values(schema.patternProperties ?? {}).at(0) ?? schema.additionalProperties;
    if (typeof item === "object") return { is: "map", item: shapeOf(item) };
    if (schema.type === "boolean") return { is: "flag" };
    if (schema.type === "string") return { is: "text" };
    const [least, most] = [schema.minimum ?? -Infinity, schema.maximum ?? Infinity];
    return { is: "number", whole: schema.type === "integer", least, most };
  }

  return block("Design", root);
}

export function keyIn(shape: Shape, name: string): Key | undefined {
  return shape.is === "block" ? shape.keys.find((key) => key.name === name) : undefined;
}

/** Each `kind` that a shape may have, with the block that has it. */
export function kindsOf(shape: Shape): Map<string, BlockShape> {
  const blocks = (shape.is === "union" ? shape.options : [shape]).filter((option) => option.is === "block");
  return new Map(
    blocks.flatMap((block) => {
      const kind = keyIn(block, "kind")?.shape;
      return kind?.is === "choice" ? kind.options.map((name) => [name, block] as const) : [];
    }),
  );
}

/** The option of a union that a value takes, or the first. Any other shape is its own. */
export function optionOf(shape: Shape, value: Value | undefined): Shape {
  if (shape.is !== "union") return shape;
  const fits = (option: Shape) => {
    if (option.is === "list" || option.is === "tuple") return Array.isArray(value);
    if (option.is === "block" || option.is === "map") return isBlock(value);
    if (option.is === "choice") return option.options.includes(textOf(value));
    return option.is === "number" ? numberOf(value) !== undefined : textOf(value) !== "";
  };
  return kindsOf(shape).get(textOf(getIn(value, ["kind"]))) ?? shape.options.find(fits) ?? shape.options[0];
}

/** The shape of what lies at `path`, and the last key of a block on the way there. */
export function shapeAt(root: BlockShape, data: Value, path: readonly (string | number)[]) {
  let [shape, key, value]: [Shape, Key | undefined, Value | undefined] = [root, undefined, data];
  for (const step of path) {
    const outer = optionOf(shape, value);
    if (outer.is === "block") {
      key = keyIn(outer, String(step));
      if (!key) return null;
      shape = key.shape;
    } else if (outer.is === "list" || outer.is === "map") shape = outer.item;
    else return null;
    value = getIn(value, [step]);
  }
  return { shape, key };
}
