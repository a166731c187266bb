"""A design's plain data as `Source` reads it, in which all numbers but whole ones are text."""

import json
import re
from enum import Enum
from typing import Any


class _Absent(Enum):
    ABSENT = "absent"


ABSENT = _Absent.ABSENT
"""The value of a key that is not there."""

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_PLAIN = re.compile(r"[\w.+-]*\w[\w.+-]*")
_MEANS_MORE = re.compile(r"null|true|false|0|-?[1-9]\d*|(---|\.\.\.).*", re.IGNORECASE)


def number_in(value: Any) -> float | None:
    return float(value) if type(value) in (int, float, str) and _NUMBER.fullmatch(str(value)) else None


def same(a: Any, b: Any) -> bool:
    """As ==, but true is not 1."""
    if isinstance(a, dict) and isinstance(b, dict):
        return a.keys() == b.keys() and all(same(value, b[key]) for key, value in a.items())
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(same, a, b))
    return type(a) is type(b) and bool(a == b)


def by_name(items: Any) -> dict[str, Any] | None:
    """A list whose items each have a `name` of their own, as cases do. None for anything else."""
    if not isinstance(items, list) or not all(isinstance(item, dict) and "name" in item for item in items):
        return None
    named = {str(item["name"]): item for item in items}
    return named if len(named) == len(items) else None


def are_rows(*lists: Any) -> bool:
    """Whether these are lists of blocks, equally long, whose items can then be paired by their places."""
    return all(
        isinstance(each, list) and len(each) == len(lists[0]) and all(isinstance(item, dict) for item in each)
        for each in lists
    )


def inline(value: Any) -> str:
    """As YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{as_key(key)}: {inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(inline, value)) + "]"
    if isinstance(value, str):
        return value if _PLAIN.fullmatch(value) and not _MEANS_MORE.fullmatch(value) else _quoted(value)
    return json.dumps(int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value)


def as_key(key: str | int) -> str:
    """A key is read as text whatever it looks like, so a year needs no quotes."""
    return str(key) if _PLAIN.fullmatch(str(key)) else _quoted(str(key))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())
