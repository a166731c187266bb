"""Changes values in a design's text, and leaves every other character where it is."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from typing import Any, NamedTuple

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, SequenceNode

from seapen.design.source import Source
from seapen.editing.values import ABSENT, as_key, by_name, inline, same
from seapen.errors import DesignError, KeyPath

REMOVE = ABSENT
_WIDEST = 100  # characters; a longer value is written as a block


class _Splice(NamedTuple):
    start: int
    end: int
    text: str


class _Entry(NamedTuple):
    """A key of a block, or an item of a list."""

    start: int
    node: Node


def with_values(text: str, values: Mapping[KeyPath, Any]) -> str:
    """Sets each value, or takes its key out if it is REMOVE. Blocks that are missing on the way are made."""
    data = deepcopy(Source(text).data)
    for (*way, last), value in values.items():
        block = data
        for step in way:
            if isinstance(block, dict) and block.get(step) is None:
                block[step] = {}
            block = block[step]
        if value is not REMOVE:
            block[last] = Source(f"[{inline(value)}]").data[0]
        elif isinstance(last, int) or last in block:
            del block[last]
    return rewritten(text, data)


def rewritten(text: str, data: dict[str, Any]) -> str:
    """`text`, changed as little as will make `Source` read `data` from it.

    Where that cannot be done, as when one of two aliases changes, it is written afresh, with its comments at the end.
    """
    if same(old := Source(text).data, data):
        return text
    plain = text.removeprefix("\ufeff").replace("\r\n", "\n").removesuffix("\n") + "\n"
    result, place = "", 0
    splices = dict.fromkeys(_splices(plain, _compose(plain), old, data))  # an alias repeats its anchor's
    for start, end, new in sorted(splices, key=lambda splice: splice[:2]):
        result, place = result + plain[place:start] + new, end
    result += plain[place:]
    if not _reads_as(result, data):
        result = with_comments(_block(data, 0), comments_in(plain))
    return result.replace("\n", "\r\n") if "\r\n" in text else result


def comments_in(text: str) -> list[str]:
    tokens = (token for token in YAML(typ="safe", pure=True).scan(text) if hasattr(token, "style"))
    outside, place = [], 0
    for scalar in tokens:
        outside.append(text[place : scalar.start_mark.index])
        place = scalar.end_mark.index
    return [found.rstrip() for found in re.findall(r"#.*", "".join([*outside, text[place:]]))]


def with_comments(text: str, comments: Sequence[str]) -> str:
    """Those that it lacks go at its end."""
    held = set(comments_in(text))
    lacking = "".join(f"{comment}\n" for comment in dict.fromkeys(comments) if comment not in held)
    return f"{text.rstrip()}\n\n{lacking}" if lacking else text


def _reads_as(text: str, data: Any) -> bool:
    try:
        return same(Source(text).data, data)
    except DesignError:
        return False


def _compose(text: str) -> Node:
    root: Node = YAML(typ="safe", pure=True).compose(text)
    return root


def _splices(text: str, node: Node, old: Any, new: Any, key_end: int | None = None) -> Iterator[_Splice]:
    """`key_end` is given for the value of a key in a block, which may be replaced by a block."""
    if same(old, new):
        return
    if paired := _paired(text, node, old, new):
        entries, before, after = paired
        if list(before) == list(after) or (not _is_inline(node) and _can_edit(text, node, entries, before, after)):
            yield from _entry_splices(text, node, entries, before, after)
            return
    start, end = node.start_mark.index, _end_of(node)
    if key_end is None:
        yield _Splice(start, end, inline(new))
    elif _fits_inline(new):
        on_its_line = "\n" not in text[key_end:start] and start < end
        yield _Splice(start, end, inline(new)) if on_its_line else _Splice(key_end, end, f": {inline(new)}")
    else:
        line = text[_line_start(text, key_end) : key_end]
        indent = len(line) - len(line.lstrip(" -"))
        yield _Splice(key_end, end, ":\n" + _block(new, indent + 2).removesuffix("\n"))


_Paired = tuple[dict[Any, _Entry], dict[Any, Any], dict[Any, Any]]


def _paired(text: str, node: Node, old: Any, new: Any) -> _Paired | None:
    """Its entries, their old values and their new, by key, name or place."""
    if isinstance(node, MappingNode) and isinstance(new, dict):
        entries = {key.value: _Entry(key.start_mark.index, value) for key, value in node.value}
        # Order means little in a block, so the keys that stay keep theirs.
        return entries, old, {key: new[key] for key in old if key in new} | new
    if isinstance(node, SequenceNode) and isinstance(new, list):
        before: dict[Any, Any] = by_name(old) or {}
        after: dict[Any, Any] = by_name(new) or {}
        if not before or not after:
            before, after = dict(enumerate(old)), dict(enumerate(new))
        items = (_Entry(text.rfind("-", 0, item.start_mark.index), item) for item in node.value)
        return dict(zip(before, items, strict=True)), before, after
    return None


def _can_edit(text: str, node: Node, entries: dict[Any, _Entry], before: dict[Any, Any], after: dict[Any, Any]) -> bool:
    """Whether whole lines can be taken out and put in."""
    kept, gone = [key for key in before if key in after], [key for key in before if key not in after]
    if not kept or kept != [key for key in after if key in before] or any(key not in entries for key in gone):
        return False
    return not any(text[_line_start(text, entries[key].start) : entries[key].start].strip() for key in gone)


def _entry_splices(
    text: str, node: Node, entries: dict[Any, _Entry], before: dict[Any, Any], after: dict[Any, Any]
) -> Iterator[_Splice]:
    if not entries:
        return
    is_list, first = isinstance(node, SequenceNode), next(iter(entries.values()))
    key_ends = {} if is_list or _is_inline(node) else {key.value: key.end_mark.index for key, _ in node.value}
    indent = first.start - _line_start(text, first.start)
    place = _line_start(text, first.start) if is_list else _line_end(text, _end_of(node))
    for key, value in after.items():
        if key in entries:
            yield from _splices(text, entries[key].node, before[key], value, key_ends.get(key))
            place = _line_end(text, _end_of(entries[key].node)) if is_list else place
        elif same(before.get(key, ABSENT), value):  # it comes from a block that `<<` merges in
            continue
        elif _is_inline(node):
            yield _Splice(_end_of(node) - 1, _end_of(node) - 1, f", {inline({key: value})[1:-1]}")
        else:
            yield _Splice(place, place, _block([value] if is_list else {key: value}, indent))
    for key in before.keys() - after.keys():
        yield _Splice(_line_start(text, entries[key].start), _line_end(text, _end_of(entries[key].node)), "")


def _is_inline(node: Node) -> bool:
    return not isinstance(node, MappingNode | SequenceNode) or bool(node.flow_style)


def _end_of(node: Node) -> int:
    """A block's own end mark lies past the comments that follow it."""
    if _is_inline(node):
        return int(node.end_mark.index)
    return _end_of(node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1])


def _line_start(text: str, place: int) -> int:
    return text.rfind("\n", 0, place) + 1


def _line_end(text: str, place: int) -> int:
    return text.find("\n", max(place - 1, 0)) + 1


def _fits_inline(value: Any) -> bool:
    is_nested = isinstance(value, list) and any(isinstance(item, dict | list) for item in value)
    return not (isinstance(value, dict) or is_nested) or len(inline(value)) <= _WIDEST


def _block(value: dict[str, Any] | list[Any], indent: int) -> str:
    margin = " " * indent
    if isinstance(value, list):
        rows = (f"{inline(item)}\n" if _fits_inline(item) else _block(item, indent + 2).lstrip() for item in value)
        return "".join(f"{margin}- {row}" for row in rows)
    return "".join(
        f"{margin}{as_key(key)}:" + (f" {inline(item)}\n" if _fits_inline(item) else f"\n{_block(item, indent + 2)}")
        for key, item in value.items()
    )
