"""Two edits of one design as one. Keys decide what the result means; lines only carry its comments and layout."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any, Literal, NamedTuple

from seapen.design.source import Source
from seapen.editing.differences import Change, place_in_words
from seapen.editing.splicing import comments_in, rewritten, with_comments
from seapen.editing.values import ABSENT, are_rows, by_name, same
from seapen.errors import DesignError, KeyPath, design_error

Side = Literal["mine", "theirs"]

_MOST_WORDS = 2000  # in lines that both changed; comparing more is slow, and the keys settle it anyway


class Conflict(NamedTuple):
    """Both changed one key, each in their own way."""

    mine: Change
    theirs: Change

    @property
    def words(self) -> str:
        return f"{place_in_words(self.mine.path)}: {self.mine.deed} by you, but {self.theirs.deed} by them."


class Merged(NamedTuple):
    text: str
    conflicts: list[Conflict]
    """Those that were not settled. The text has mine for each."""


def merge(base: str, mine: str, theirs: str, keep: Mapping[str, Side]) -> Merged:
    """`keep` settles conflicts, by their keys. Raises DesignError if `mine` is not a block of keys."""
    if not isinstance(my_data := Source(mine).data, dict):
        raise design_error((), "expected a block of keys, such as `site` and `cases`.")
    keys = _KeyMerge(keep)
    data = keys.merge(Source(base).data, my_data, Source(theirs).data, ())
    texts = [
        each.removeprefix("\ufeff").replace("\r\n", "\n").removesuffix("\n") + "\n" for each in (base, mine, theirs)
    ]
    draft = texts[1]
    with suppress(DesignError):  # lines that merge may still not be YAML, as when both add one key in two places
        if isinstance(Source(by_lines := "".join(_merged_lines(*texts))).data, dict):
            draft = by_lines
    old = set(comments_in(texts[0]))
    new = [comment for text in texts[1:] for comment in comments_in(text) if comment not in old]
    return Merged(with_comments(rewritten(draft, data), new), keys.conflicts)


class _KeyMerge:
    def __init__(self, keep: Mapping[str, Side]) -> None:
        self._keep = keep
        self.conflicts: list[Conflict] = []

    def merge(self, base: Any, mine: Any, theirs: Any, path: KeyPath) -> Any:
        if same(mine, theirs) or same(base, theirs):
            return mine
        if same(base, mine):
            return theirs
        # Each may begin a list of parts or cases. But two parts that only share a name are not one part.
        start = type(mine)() if base in (ABSENT, None) and len(path) == 1 and isinstance(mine, dict | list) else base
        if isinstance(start, dict) and isinstance(mine, dict) and isinstance(theirs, dict):
            return self._blocks(start, mine, theirs, path)
        named = [found for each in (start, mine, theirs) if (found := by_name(each)) is not None]
        if len(named) == 3:
            return list(self._blocks(named[0], named[1], named[2], path).values())
        if are_rows(base, mine, theirs) and not (_has_moved(base, mine) or _has_moved(base, theirs)):
            return [self.merge(base[k], mine[k], theirs[k], (*path, k)) for k in range(len(base))]
        conflict = Conflict(Change(path, base, mine), Change(path, base, theirs))
        if conflict.mine.key not in self._keep:
            self.conflicts.append(conflict)
        return theirs if self._keep.get(conflict.mine.key) == "theirs" else mine

    def _blocks(
        self, base: dict[str, Any], mine: dict[str, Any], theirs: dict[str, Any], path: KeyPath
    ) -> dict[str, Any]:
        merged = {
            key: self.merge(base.get(key, ABSENT), mine.get(key, ABSENT), theirs.get(key, ABSENT), (*path, key))
            for key in _order(base, mine, theirs)
        }
        return {key: value for key, value in merged.items() if value is not ABSENT}


def _has_moved(base: list[Any], edited: list[Any]) -> bool:
    """Whether a row now stands in another's place, so that places no longer pair them."""
    return any(
        not same(old, new) and any(same(row, new) for row in base) for old, new in zip(base, edited, strict=True)
    )


def _order(base: dict[str, Any], mine: dict[str, Any], theirs: dict[str, Any]) -> list[str]:
    """Theirs, unless I moved something. What only the other has goes after the key that it follows there."""
    moved = [key for key in mine if key in base] != [key for key in base if key in mine]
    first, other = (mine, theirs) if moved else (theirs, mine)
    followers: dict[str | None, list[str]] = {}
    last = None
    for key in other:
        if key in first:
            last = key
        else:
            followers.setdefault(last, []).append(key)
    return [*followers.get(None, []), *(each for key in first for each in (key, *followers.get(key, [])))]


def _merged_lines(base: str, mine: str, theirs: str) -> Iterator[str]:
    for old, my, their in _stretches(*(text.splitlines(keepends=True) for text in (base, mine, theirs))):
        if (settled := _one_change(old, my, their)) is not None:
            yield from settled
        elif not old:
            yield from (*my, *their)
        else:
            words = [re.findall(r"#.*|\s+|[^\s,{}\[\]]+|.", "".join(lines)) for lines in (old, my, their)]
            pieces = (
                [_one_change(*each) for each in _stretches(*words)] if sum(map(len, words)) < _MOST_WORDS else [None]
            )
            yield from my if None in pieces else (word for piece in pieces for word in piece or ())


def _one_change(old: Sequence[str], mine: Sequence[str], theirs: Sequence[str]) -> Sequence[str] | None:
    return theirs if mine == old else mine if theirs in (old, mine) else None


def _stretches(base: list[str], mine: list[str], theirs: list[str]) -> Iterator[tuple[list[str], list[str], list[str]]]:
    """Cuts three texts at every item that both have kept, as diff3 does."""
    in_mine, in_theirs = (
        {a + k: b + k for a, b, size in SequenceMatcher(None, base, side).get_matching_blocks() for k in range(size)}
        for side in (mine, theirs)
    )
    b = m = t = 0
    for kept in (k for k in range(len(base)) if k in in_mine and k in in_theirs):
        yield base[b:kept], mine[m : in_mine[kept]], theirs[t : in_theirs[kept]]
        yield [base[kept]], [base[kept]], [base[kept]]
        b, m, t = kept + 1, in_mine[kept] + 1, in_theirs[kept] + 1
    yield base[b:], mine[m:], theirs[t:]
