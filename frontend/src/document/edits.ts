/** Changes to a design's data, made in its text so that comments, layout and aliases stay. */
import { Patcher, startOf } from "./Patcher";
import { Source, type Share } from "./source";
import { getIn, same, setIn, startsWith, type Block, type Path, type Value } from "./values";
import { inline } from "./writing";

/** Enough for aliases of values that hold aliases, several deep. */
const MOST_PASSES = 8;

export class EditError extends Error {
  constructor() {
    super("The forms cannot make this change to the text as it is written. Nothing was changed. Make it under Text.");
  }
}

/** Sets one value, or with undefined takes it out. Aliases of a block that holds it follow, as they would in the text. */
export function withValue(source: Source, path: Path, value: Value | undefined): Source {
  const data = setIn(source.data, path, value);
  const result = patched(source, data, false);
  const parent = path.slice(0, -1);
  if (!same(getIn(result.data, parent), getIn(data, parent)) && !same(getIn(result.data, path), value)) {
    return withData(source, data);
  }
  return result;
}

/** Exactly this data. An alias is written out only where it can no longer give its value. */
export function withData(source: Source, data: Block): Source {
  let result = source;
  for (let pass = 0; !same(result.data, data); pass++) {
    if (pass === MOST_PASSES) throw new EditError();
    result = patched(result, data, pass === 0);
  }
  return result;
}

/** The same data, with no alias that would follow a change at `path` or within it. */
export function unshared(source: Source, path: Path): Source {
  const share = source.shares.find(
    (each) =>
      (startsWith(path, each.path) || startsWith(each.path, path)) &&
      each.aliases.length > 0 &&
      !each.aliases.every((alias) => startsWith(alias.path, path)),
  );
  return share ? unshared(handedOver(source, share), path) : source;
}

function patched(source: Source, data: Block, keepAliases: boolean): Source {
  if (source.fault) throw new EditError();
  const result = new Source(new Patcher(source, keepAliases).patched(data));
  const lost = source.shares.find(({ node, aliases }) => aliases.length > 0 && node.anchor === result.orphans.at(0));
  if (lost) return patched(handedOver(source, lost), data, keepAliases);
  if (result.fault) throw new EditError();
  return result;
}

/** Moves an anchor to its first alias, so that the others keep their value whatever becomes of the original. */
function handedOver(source: Source, { node, aliases }: Share): Source {
  const { text } = source;
  const [anchor, start, [from, to]] = [`&${node.anchor ?? ""}`, startOf(text, node), aliases[0].node.range];
  const between = text.slice(start + anchor.length, from).replace(/^ +/, "");
  const heir = `${anchor} ${inline(source.valueOf(node))}`;
  const result = new Source(text.slice(0, start) + between + heir + text.slice(to));
  if (!same(result.data, source.data)) throw new EditError();
  return result;
}
