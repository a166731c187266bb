"""What differs between two designs, key by key."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from seapen.editing.values import ABSENT, are_rows, by_name, inline, number_in, same
from seapen.errors import KeyPath, Problem

_LONGEST_VALUE = 80  # characters, in words
_ONE_OF = {
    "bodies": "body",
    **{
        f"{noun}s".replace(" ", "_"): noun
        for noun in (
            *("line type", "net type", "beam type", "crop type", "cage type", "fitting", "point", "line", "net"),
            *("beam", "spring", "grid", "longline", "steel system", "globe", "case"),
        )
    },
}


class Change(NamedTuple):
    path: KeyPath
    """A case is known by its name, not its place."""
    before: Any
    after: Any

    @property
    def key(self) -> str:
        return Problem(self.path, "").key

    @property
    def kind(self) -> Literal["added", "removed", "changed"]:
        return "added" if self.before is ABSENT else "removed" if self.after is ABSENT else "changed"

    @property
    def words(self) -> str:
        return f"{place_in_words(self.path)}: {self.deed}."

    @property
    def deed(self) -> str:
        before, after = self.before, self.after
        if after is ABSENT:
            return "removed"
        if before is ABSENT:
            return "added" if isinstance(after, dict) else f"set to {_short(after)}"
        if _is_reordered(before, after):
            return "put in another order"
        low, high = number_in(before), number_in(after)
        verb = "changed" if low is None or high is None or low == high else "raised" if high > low else "lowered"
        if max(len(inline(before)), len(inline(after))) > _LONGEST_VALUE:
            return "replaced"
        return f"{verb} from {_short(before)} to {_short(after)}"


def differences(before: Any, after: Any, path: KeyPath = ()) -> Iterator[Change]:
    if same(before, after):
        return
    old, new = (each if isinstance(each, dict) else by_name(each) for each in (before, after))
    if old is not None and new is not None and type(before) is type(after):
        for key in old | new:
            yield from differences(old.get(key, ABSENT), new.get(key, ABSENT), (*path, key))
        was, now = [key for key in old if key in new], [key for key in new if key in old]
        if isinstance(before, list) and was != now:
            yield Change(path, was, now)
    elif are_rows(before, after):
        for place, pair in enumerate(zip(before, after, strict=True)):
            yield from differences(pair[0], pair[1], (*path, place))
    else:
        yield Change(path, before, after)


def place_in_words(path: KeyPath) -> str:
    """Such as `Grid frame, legs, section 2, length`."""
    words: list[str] = []
    for depth, step in enumerate(path):
        if isinstance(step, int):
            words[-1] = f"{words[-1].removesuffix('s')} {step + 1}"
        elif depth == 1 and path[0] in _ONE_OF:
            words[-1] = f"{_ONE_OF[str(path[0])]} {step}"
        else:
            words.append(step.replace("_deg", " (degrees)").replace("_", " "))
    text = ", ".join(words) or "the design"
    return text[0].upper() + text[1:]


def _is_reordered(before: Any, after: Any) -> bool:
    """Of two lists of names."""
    if not all(isinstance(each, list) and all(isinstance(item, str) for item in each) for each in (before, after)):
        return False
    if any(number_in(item) is not None for item in before):
        return False
    return sorted(before) == sorted(after)


def _short(value: Any) -> str:
    text = inline(value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[: _LONGEST_VALUE - 1]}…"
