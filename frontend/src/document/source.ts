import { isAlias, isMap, isScalar, isSeq, parseDocument, Scalar, type Alias, type ParsedNode } from "yaml";
import { blockOf, isBlock, type Block, type Path, type Value } from "./values";

export const MERGE_KEY = "<<";
const WORDS = new Map<string, Value>([
  ["", null],
  ["~", null],
  ["null", null],
  ["true", true],
  ["false", false],
]);
/** As in the engine. It stops aliases that multiply without end. */
const MOST_VALUES = 1_000_000;

/** A value with an `&anchor`, and the places that repeat it. */
export interface Share {
  node: ParsedNode;
  path: Path;
  aliases: { node: Alias.Parsed; path: Path }[];
}

/** A design's text, with its syntax tree and its data, read as the engine reads them. */
export class Source {
  readonly root: ParsedNode | null;
  readonly data: Block = {};
  /** Why the text holds no data, if it does not. */
  readonly fault: string | null;
  readonly shares: Share[] = [];
  /** Aliases that have no anchor before them. */
  readonly orphans: string[] = [];
  private readonly values = new Map<ParsedNode, Value>();
  private readonly sizes = new Map<ParsedNode, number>();
  private size = 0;

  constructor(readonly text: string) {
    const document = parseDocument(text, { schema: "failsafe", keepSourceTokens: true, prettyErrors: false });
    this.root = document.contents;
    this.fault = document.errors.at(0)?.message ?? null;
    if (this.fault) return;
    const data = this.read(this.root, []);
    if (this.orphans.length > 0) this.fault = `The alias *${this.orphans[0]} has no anchor before it.`;
    else if (this.size > MOST_VALUES) this.fault = "It holds too many values.";
    else if (!isBlock(data)) this.fault = "It is not a block of keys.";
    else this.data = data;
  }

  valueOf(node: ParsedNode | null): Value {
    return node && (this.values.get(node) ?? null);
  }

  /** From 1: the line on which `path` starts, or as much of it as the text spells out. */
  lineOf(path: Path): number {
    let [node, start] = [this.root, 0];
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => nameOf(key) === step) : undefined;
      node = pair?.value ?? (isSeq(node) && typeof step === "number" ? (node.items.at(step) ?? null) : null);
      start = (pair?.key ?? node)?.range[0] ?? start;
    }
    return this.text.slice(0, start).split("\n").length;
  }

  /** The keys that `<<: node` brings. */
  merged(node: ParsedNode | null): Block {
    const blocks = [this.valueOf(node)].flat().reverse();
    return Object.fromEntries(blocks.flatMap((block) => Object.entries(blockOf(block))));
  }

  private read(node: ParsedNode | null, path: Path): Value {
    if (!node) return null;
    const before = this.size++;
    const value = this.contentOf(node, path);
    this.values.set(node, value);
    if (node.anchor) {
      this.shares.push({ node, path, aliases: [] });
      this.sizes.set(node, this.size - before);
    }
    return value;
  }

  private contentOf(node: ParsedNode, path: Path): Value {
    if (isAlias(node)) {
      const share = this.shares.findLast((each) => each.node.anchor === node.source);
      if (!share) {
        this.orphans.push(node.source);
        return null;
      }
      share.aliases.push({ node, path });
      this.size += this.sizes.get(share.node) ?? 0;
      return this.valueOf(share.node);
    }
    if (isSeq(node)) return node.items.map((item, k) => this.read(item, [...path, k]));
    if (!isMap(node)) return node.type === Scalar.PLAIN ? plainValue(node.source) : node.source;
    let inherited: Block = {};
    const own: [string, Value][] = [];
    for (const { key, value } of node.items) {
      const name = nameOf(key);
      const content = this.read(value, name === MERGE_KEY ? path : [...path, name]);
      if (name === MERGE_KEY) inherited = this.merged(value);
      else own.push([name, content]);
    }
    return { ...inherited, ...Object.fromEntries(own) };
  }
}

export function nameOf(key: ParsedNode | null): string {
  return isScalar(key) ? key.source : "";
}

/** What a scalar without quotes stands for. */
export function plainValue(text: string): Value {
  const word = WORDS.get(text.toLowerCase());
  if (word !== undefined) return word;
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}
