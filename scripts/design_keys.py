"""Writes docs/design-keys.md, the reference of every key of a design, from the design's JSON Schema."""

import json
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from seapen.design.schema import Design

Schema = dict[str, Any]

PAGE = Path(__file__).parents[1] / "docs" / "design-keys.md"

_INTRODUCTION = """\
# Every key of a design

[design-file.md](design-file.md) says how the parts fit together, and [conventions.md](conventions.md) gives the axes
and signs. `NAME` is a name of your choice, and `[]` an entry of a list. Any key may be left out, unless it is
marked **needed**. `python scripts/design_keys.py` writes this page from the schema.
"""
_UNBOUNDED, _ABOVE_ZERO = 1e15, 1e-9
_SCALARS = {"number": "number", "integer": "whole number", "boolean": "true or false"}

# Reading a design replaces it with the entries that it gives, so the schema does not have it.
_CATALOGUES = {
    "description": "Files of [your own parts](catalogue.md), relative to the design file.",
    "type": "array",
    "items": {"type": "string"},
}


class Reference:
    def __init__(self) -> None:
        schema = Design.model_json_schema()
        self.blocks: dict[str, Schema] = schema.pop("$defs") | {"Design": schema}
        schema["properties"]["catalogues"] = _CATALOGUES
        self.places: dict[str, list[str]] = defaultdict(list, Design=[""])
        self.holders: dict[str, str] = {}
        self._find_places("Design", "")

    def _find_places(self, block: str, place: str) -> None:
        for key, value in self.blocks[block]["properties"].items():
            for inner, steps in _blocks_in(value):
                if f"{place}.{key}[]".removeprefix(".") in self.places[inner]:
                    continue  # one block in place of a list of them
                self.places[inner].append(at := f"{place}.{key}{steps}".removeprefix("."))
                if len(self.places[inner]) == 1:
                    self.holders[inner] = block
                    self._find_places(inner, at)

    def kinds(self, block: str) -> list[str]:
        """Those that tell it from the other blocks that may stand in its place."""
        if sum(places[0] == self.places[block][0] for places in self.places.values()) == 1:
            return []
        own = self.blocks[block]["properties"].get("kind")
        return _choices(own) if own else self.kinds(self.holders[block])

    def heading(self, block: str) -> str:
        kinds = " or ".join(self.kinds(block))
        return (self.places[block][0] or "The top level") + (f" of kind {kinds}" if kinds else "")

    def link(self, block: str) -> str:
        anchor = "".join(c for c in self.heading(block).lower() if c.isalnum() or c in " _-").replace(" ", "-")
        kinds = self.kinds(block) if "kind" in self.blocks[block]["properties"] else []
        return f"[{' or '.join(kinds) or 'block'}](#{anchor})"

    def takes(self, value: Schema) -> str:
        """What may be written for it, with its limits."""
        if "$ref" in value:
            return self.link(_name_of(value))
        if options := _options(value):
            return " or ".join(dict.fromkeys(self.takes(option) for option in options))
        if choices := _choices(value):
            return ", ".join(f"`{choice}`" for choice in choices)
        if columns := value.get("prefixItems"):
            each = [self.takes(column) for column in columns]
            return f"{len(each)} x ({each[0]})" if len(set(each)) == 1 else f"({'; '.join(each)})"
        match value["type"]:
            case "array":
                count = _range(value.get("minItems"), value.get("maxItems"))
                return f"list{f' ({count})' if count else ''} of {self.takes(value['items'])}"
            case "object":
                return f"map to {self.takes(value['additionalProperties'])}"
            case "string":
                return "name" if value.get("maxLength") == 200 else "text"
        kind = "even number" if value.get("multipleOf") == 2 else _SCALARS[value["type"]]
        if value.get("exclusiveMinimum") == 0 or value.get("minimum") == _ABOVE_ZERO:
            return f"{kind} above 0, {_range(None, value.get('maximum'))}".removesuffix(", ")
        return f"{kind} {_range(value.get('minimum'), value.get('maximum'))}".strip()

    def section(self, block: str) -> Iterator[str]:
        schema, others = self.blocks[block], self.places[block][1:]
        yield f"\n{'###' if self.places[block][0].replace('.NAME', '').count('.') else '##'} {self.heading(block)}\n"
        also = f"Also at {', '.join(f'`{place}`' for place in others)}." if 0 < len(others) <= 8 else ""
        about = "" if self.kinds(block) else " ".join(schema.get("description", "").split())
        if about or also:
            yield f"{about} {also}".strip() + "\n"
        yield "| Key | Unit | Default | Takes | Meaning |\n|---|---|---|---|---|"
        for key, value in schema["properties"].items():
            unit = value.get("unit") or ", ".join(unit or "1" for unit in value.get("units", []))
            default = "**needed**" if key in schema.get("required", []) else _default(value)
            yield f"| `{key}` | {unit} | {default} | {self.takes(value)} | {value['description']} |"

    def page(self) -> str:
        return _INTRODUCTION + "\n".join(line for block in self.places for line in self.section(block)) + "\n"


def _name_of(reference: Schema) -> str:
    return str(reference["$ref"]).rpartition("/")[2]


def _options(value: Schema) -> list[Schema]:
    return [option for option in value.get("anyOf") or value.get("oneOf") or [] if option.get("type") != "null"]


def _choices(value: Schema) -> list[str]:
    return [value["const"]] if "const" in value else value.get("enum", [])


def _blocks_in(value: Schema, steps: str = "") -> Iterator[tuple[str, str]]:
    """Each block that a value can hold, and the steps from the value's key to it."""
    if "$ref" in value:
        yield _name_of(value), steps
    for option in _options(value):
        yield from _blocks_in(option, steps)
    for key, step in (("items", "[]"), ("additionalProperties", ".NAME")):
        if isinstance(value.get(key), dict):
            yield from _blocks_in(value[key], steps + step)


def _range(least: float | None, most: float | None) -> str:
    low, high = ("" if end is None or abs(end) == _UNBOUNDED else _number(end) for end in (least, most))
    return f"{low} to {high}" if low and high else f"from {low}" if low else f"up to {high}" if high else ""


def _number(value: float) -> str:
    return f"{value:g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def _default(value: Schema) -> str:
    """Blank for a block, whose own keys have the defaults."""
    default = value.get("default")
    if default in (None, [], {}) or next(_blocks_in(value), None):
        return ""
    return f"`{_written(default)}`"


def _written(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    return value if isinstance(value, str) else json.dumps(value) if isinstance(value, bool) else _number(value)


if __name__ == "__main__":
    PAGE.write_text(Reference().page(), encoding="utf-8", newline="\n")
