"""Writes catalogue entries out in a design's plain data, so that the design no longer depends on any catalogue."""

from collections.abc import Mapping
from typing import Any, get_args
from unicodedata import normalize

from seapen.catalogue.entry import Entry, Group
from seapen.catalogue.standard import standard_entries
from seapen.design.messages import suggest
from seapen.errors import DesignError, Problem
from seapen.limits import MOST_PROBLEMS

_STIFFNESS = ("axial_stiffness", "force_strain")  # a line has one or the other


def expand_entries(data: Mapping[str, Any], own: Mapping[str, Entry]) -> dict[str, Any]:
    """A copy of `data`. Whatever is not in the expected shape is left for the schema to explain."""
    expanded, problems = dict(data), list[Problem]()
    entries = {**standard_entries(), **own}
    for group in get_args(Group):
        if not isinstance(data.get(group), Mapping):
            continue
        parts = expanded[group] = dict(data[group])
        for key, part in parts.items():
            if not isinstance(part, Mapping) or type(part.get("catalogue")) not in (str, int):
                continue
            name = normalize("NFC", str(part["catalogue"]))
            if str(part.get("source")).startswith(_stamp(name)):
                continue
            if name in entries and entries[name].group == group:
                parts[key] = _written_out(entries[name], part)
            elif len(problems) < MOST_PROBLEMS:
                problems.append(Problem((group, key, "catalogue"), _not_found(name, group, entries)))
    if problems:
        raise DesignError(problems)
    return expanded


def _stamp(name: str) -> str:
    """Starts the `source` of a part that has been written out. Such a part is never looked up again."""
    return f"Catalogue entry {name}. "


def _written_out(entry: Entry, part: Mapping[str, Any]) -> dict[str, Any]:
    given = {key: value for key, value in part.items() if key not in ("catalogue", "source")}
    values = dict(entry.values)
    if any(given.get(key) is not None for key in _STIFFNESS):
        values = {key: value for key, value in values.items() if key not in _STIFFNESS}
    for key, value in given.items():
        both_blocks = isinstance(value, Mapping) and isinstance(values.get(key), Mapping)
        values[key] = {**values[key], **value} if both_blocks else value
    source = _stamp(entry.name) + entry.source
    if given:
        source += f" Given in the design: {', '.join(map(str, given))}."
    if part.get("source") is not None:
        source += f" {part['source']}"
    return {"catalogue": entry.name, **values, "source": source}


def _not_found(name: str, group: str, entries: Mapping[str, Entry]) -> str:
    if name in entries:
        return f"`{name}` belongs under `{entries[name].group}`."
    choices = [entry.name for entry in entries.values() if entry.group == group]
    # Someone who asks for a size that is not listed wants the next one, not the name with the most letters in common.
    family, _, size = name.lower().rpartition("-")
    sizes = [each.rpartition("-")[2] for each in choices if each.rpartition("-")[0] == family]
    advice = f"Its sizes are {', '.join(sizes)}." if sizes and size not in sizes else suggest(name, choices)
    return f"`{name}` is not in the catalogue. {advice} `seapen catalogue WORD` lists entries."
