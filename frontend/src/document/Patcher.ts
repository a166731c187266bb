/**
 * Changes only the stretches of a text whose values change. The `yaml` library says where each node lies. Its own
 * writer is not used, since it lays out every line anew, and a revision's differences would then drown.
 */
import { isAlias, isCollection, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";
import { MERGE_KEY, nameOf, type Source } from "./source";
import { getIn, isBlock, same, type Block, type Value } from "./values";
import { blockItem, blockPair, inline } from "./writing";

type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** A key with its value, or an item of a list. Without `text` it is taken out; without `span` it is new. */
interface Entry {
  span?: [number, number];
  text?: string;
}

export class Patcher {
  private readonly text: string;

  /** With `keepAliases`, what comes through an alias is left as it is, to follow its anchor. */
  constructor(
    private readonly source: Source,
    private readonly keepAliases: boolean,
  ) {
    this.text = source.text;
  }

  patched(data: Block): string {
    const { root } = this.source;
    if (!root) return this.text;
    return (
      this.text.slice(0, root.range[0]) + (this.node(root, data) ?? inline(data)) + this.text.slice(this.end(root))
    );
  }

  /** The node's new text, or null if it has to be written afresh. */
  private node(node: ParsedNode, value: Value): string | null {
    const old = this.source.valueOf(node);
    if (same(old, value) || (isAlias(node) && this.keepAliases)) return this.text.slice(node.range[0], this.end(node));
    if (isMap(node) && isBlock(value)) return this.joined(node, this.pairs(node, value));
    if (isSeq(node) && Array.isArray(value)) return this.joined(node, this.items(node, value));
    if (isAlias(node) && isBlock(old) && isBlock(value) && Object.keys(old).every((key) => Object.hasOwn(value, key))) {
      const own = Object.entries(value).filter(([key, item]) => !same(item, getIn(old, [key])));
      return `{${MERGE_KEY}: *${node.source}, ${inline(Object.fromEntries(own)).slice(1)}`;
    }
    const inPlace = isScalar(node) ? node.range[1] > node.range[0] : isAlias(node) || node.flow;
    const fits = typeof value !== "object" || inline(value).length < 100;
    return inPlace && fits ? inline(value) : null;
  }

  private pairs(map: YAMLMap.Parsed, value: Block): Entry[] {
    const indent = this.column(map.range[0]);
    const write = (key: string, item: Value) => (map.flow ? `${key}: ${inline(item)}` : blockPair(key, item, indent));
    const names = map.items.map(({ key }) => nameOf(key));
    const merged = this.source.merged(map.items[names.indexOf(MERGE_KEY)]?.value ?? null);
    // A merge cannot leave a key out.
    const merges = this.keepAliases || Object.keys(merged).every((key) => Object.hasOwn(value, key));
    const inherits = (key: string) =>
      merges && Object.hasOwn(merged, key) && (this.keepAliases || same(merged[key], value[key]));
    const added = Object.keys(value).filter((key) => !names.includes(key) && !inherits(key));

    const entries = map.items.map(({ key, value: node }, k): Entry => {
      const span: [number, number] = [key.range[0], this.entryEnd(map, node ?? key)];
      if (names[k] === MERGE_KEY) return { span, text: merges ? this.text.slice(...span) : undefined };
      let [name, label] = [names[k], this.text.slice(key.range[0], key.range[1])];
      if (!Object.hasOwn(value, name)) {
        const renamed = added.findIndex((each) => same(value[each], this.source.valueOf(node)));
        if (renamed < 0) return { span };
        [name] = added.splice(renamed, 1);
        label = inline(name);
      }
      const inner = node && this.node(node, value[name]);
      if (!node || inner === null) return { span, text: write(label, value[name]) };
      const [before, after] = [this.text.slice(key.range[1], node.range[0]), this.text.slice(this.end(node), span[1])];
      return { span, text: label + before + inner + after };
    });
    const apart = map === this.source.root && !map.flow ? "\n" : "";
    return [...entries, ...added.map((key) => ({ text: apart + write(inline(key), value[key]) }))];
  }

  private items(list: YAMLSeq.Parsed, values: Value[]): Entry[] {
    const write = (item: Value) => (list.flow ? inline(item) : blockItem(item, this.column(list.range[0])));
    const token = list.srcToken;
    const dashes =
      token?.type === "block-seq"
        ? token.items.flatMap(({ start }) => start.filter(({ type }) => type === "seq-item-ind"))
        : [];
    const old = list.items.map((node) => this.source.valueOf(node));
    // Items come or go at one place: as near the end as leaves the most of them as they were.
    const [surplus, shared] = [old.length - values.length, Math.min(old.length, values.length)];
    let [head, tail] = [0, 0];
    while (head < shared && same(old[head], values[head])) head++;
    while (head + tail < shared && same(old.at(-1 - tail), values.at(-1 - tail))) tail++;
    const place = shared - tail;

    const entries = list.items.map((node, k): Entry => {
      const span: [number, number] = [dashes.at(k)?.offset ?? startOf(this.text, node), this.entryEnd(list, node)];
      if (k >= place && k < place + surplus) return { span };
      const value = values[k < place ? k : k - surplus];
      const inner = this.node(node, value);
      if (inner === null) return { span, text: write(value) };
      return { span, text: this.text.slice(span[0], node.range[0]) + inner + this.text.slice(this.end(node), span[1]) };
    });
    const added = values.slice(place, place + Math.max(0, -surplus)).map((item) => ({ text: write(item) }));
    return entries.toSpliced(place, 0, ...added);
  }

  /** The entries that stay, with the comments and blank lines that stood between them. */
  private joined(node: Collection, entries: Entry[]): string | null {
    const spans = entries.flatMap(({ span }) => (span ? [span] : []));
    if (entries.every(({ text }) => text === undefined) || spans.length === 0) return null;
    const separator = node.flow ? ", " : `\n${" ".repeat(this.column(node.range[0]))}`;
    let [body, started, end] = ["", false, spans[0][0]];
    for (const { span, text } of entries) {
      const gap = span && span !== spans[0] ? this.text.slice(end, span[0]) : separator;
      end = span?.[1] ?? end;
      if (text === undefined) {
        if (!node.flow && gap.includes("#")) body += gap.trimEnd();
        continue;
      }
      body += (node.flow && !started ? "" : gap) + text;
      started = true;
    }
    return this.text.slice(node.range[0], spans[0][0]) + body.trimStart() + this.text.slice(end, this.end(node));
  }

  /** Of a block, with the comment on its last line and none below that. */
  private end(node: ParsedNode): number {
    if (isCollection(node) && !node.flow) {
      const last = isMap(node) ? (node.items.at(-1)?.value ?? node.items.at(-1)?.key) : node.items.at(-1);
      if (last) return this.entryEnd(node, last);
    }
    return node.range[0] + this.text.slice(node.range[0], node.range[1]).trimEnd().length;
  }

  private entryEnd(parent: Collection, node: ParsedNode): number {
    const end = this.end(node);
    if (parent.flow) return end;
    const lineEnd = this.text.indexOf("\n", end);
    return lineEnd < 0 ? this.text.length : lineEnd;
  }

  private column(offset: number): number {
    return offset - (this.text.lastIndexOf("\n", offset) + 1);
  }
}

/** With its anchor, if it has one. */
export function startOf(text: string, node: ParsedNode): number {
  return node.anchor ? text.lastIndexOf(`&${node.anchor}`, node.range[0]) : node.range[0];
}
