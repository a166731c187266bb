"""Pydantic's findings, in a designer's words."""

import re
from bisect import bisect
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from seapen.design.schema import Design
from seapen.errors import KeyPath, Problem, first_problems
from seapen.limits import MOST_PROBLEMS

_MOST_COMPARED = 1000
_EXPECTED = {
    "float": "a number",
    "finite": "a finite number",
    "int": "a whole number",
    "bool": "true or false",
    "string": "a name",
    "list": "a list",
    "tuple": "a list",
    "dict": "a block of keys",
    "model": "a block of keys",
}


def suggest(name: str, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest of `choices`, or lists them."""
    known, name = list(choices), name[:200]
    near = known if len(known) <= _MOST_COMPARED else _neighbours(name, known)
    if nearest := get_close_matches(name.strip().lower(), near, n=1) or get_close_matches(name, near, n=1):
        return f"Did you mean `{nearest[0]}`?"
    return f"Choose from: {', '.join(known[:20])}." if known else "None is defined."


def _neighbours(name: str, known: list[str]) -> list[str]:
    ordered = sorted(known)
    start = max(0, bisect(ordered, name) - _MOST_COMPARED // 2)
    return ordered[start : start + _MOST_COMPARED]


def explain(error: ValidationError, data: Any) -> list[Problem]:
    """One problem for each mistake. A misspelt key is not reported again as a missing one."""
    findings = error.errors(include_url=False)[: 2 * MOST_PROBLEMS + 1]
    problems = dict.fromkeys(_problem(finding, data) for finding in findings)
    for finding in findings:
        if finding["type"] == "extra_forbidden":
            block = _path(finding["loc"], data)[:-1]
            for meant in get_close_matches(str(finding["loc"][-1])[:200].lower(), _known_keys(finding["loc"]), n=1):
                problems.pop(Problem((*block, meant), _MISSING), None)
    return first_problems(problems)


_MISSING = "is needed, and missing."


def _problem(finding: ErrorDetails, data: Any) -> Problem:
    kind, value, context = finding["type"], finding["input"], finding.get("ctx", {})
    path = _path(finding["loc"], data)
    match kind:
        case "missing" if isinstance(path[-1], int):
            return Problem(path[:-1], f"has too few values: {len(value)}.")
        case "missing":
            return Problem(path, _MISSING)
        case "extra_forbidden":
            return Problem(path, _unknown_key(str(path[-1]), _known_keys(finding["loc"])))
        case "union_tag_not_found":
            return Problem((*path, "kind"), _MISSING)
        case "union_tag_invalid":
            kinds = re.findall(r"'([^']+)'", context["expected_tags"])
            return Problem(
                (*path, "kind"), f"{_shown(context['tag'])} is not available. {suggest(context['tag'], kinds)}"
            )
        case "value_error":
            return Problem(path, f"{context['error']}.")
    return Problem(path, _wrong_value(finding, value, context))


def _wrong_value(finding: ErrorDetails, value: Any, context: Mapping[str, Any]) -> str:
    kind = finding["type"]
    match kind:
        case "greater_than_equal" if 0 < context["ge"] < 1e-6 and float(value) <= 0:
            return f"must be above 0, not {_shown(value)}."
        case "greater_than_equal":
            return f"must be at least {context['ge']:g}, not {_shown(value)}."
        case "less_than_equal":
            return f"must be at most {context['le']:g}, not {_shown(value)}."
        case "literal_error":
            return f"must be {context['expected']}, not {value!r:.60}."
        case "too_short":
            return f"needs at least {context['min_length']}, and has {context['actual_length']}."
        case "too_long":
            return f"takes at most {context['max_length']:,} values, and has {len(value):,}."
    expected = _EXPECTED.get(kind.split("_")[0])
    if expected is None or kind == "string_too_long":
        return f"{finding['msg']}."
    hint = " Write a plain number in SI units, with a decimal point." if kind == "float_parsing" else ""
    return f"expected {expected}, not {_shown(value)}.{hint}"


def _unknown_key(key: str, known: list[str]) -> str:
    if key.isdigit():
        return "unknown key. If this is the end of a number, write it with a decimal point and no comma."
    return f"unknown key. {suggest(key, known)}"


def _shown(value: Any) -> str:
    if isinstance(value, Mapping | list):
        return "a list" if isinstance(value, list) else "a block of keys"
    return "nothing" if value is None else f"`{value!s:.60}`"


def _path(location: KeyPath, data: Any) -> KeyPath:
    """The location without the steps that Pydantic adds: the `kind` of a block, and `[key]`."""
    path: list[str | int] = []
    tagged = object()
    for step in location:
        if data is not tagged and step == _kind_of(data, path):
            tagged = data
        elif step != "[key]":
            path.append(step)
            try:
                data = data[step]
            except (LookupError, TypeError):
                data = None
    return tuple(path)


def _kind_of(block: Any, path: list[str | int]) -> Any:
    default = "pipe" if len(path) == 2 and path[0] == "beam_types" else None
    return block.get("kind", default) if isinstance(block, Mapping) and len(path) > 1 else default


def _blocks_in(annotation: Any) -> list[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [block for argument in get_args(annotation) for block in _blocks_in(argument)]


def _known_keys(location: KeyPath) -> list[str]:
    """The keys of the block that holds the last step of `location`."""
    blocks: list[type[BaseModel]] = [Design]
    at_entry = False
    for step in location[:-1]:
        if at_entry or isinstance(step, int):
            at_entry = False
        elif len(blocks) > 1:
            blocks = [block for block in blocks if step in get_args(block.model_fields["kind"].annotation)]
        else:
            annotation = blocks[0].model_fields[step].annotation
            blocks, at_entry = _blocks_in(annotation), getattr(annotation, "__origin__", None) is dict
    return [field.alias or name for name, field in blocks[0].model_fields.items()]
