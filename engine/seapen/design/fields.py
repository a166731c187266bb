"""The kinds of value that a design is made of."""

import re
from typing import Annotated, Any, TypeVar
from unicodedata import category

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from seapen.limits import MOST_NAMED

_UNIT = re.compile(r"\[([^]]*)\] ")
# Pydantic leaves a bound that narrows `Number` and its kin under a name of its own, which JSON Schema does not know.
_BOUNDS = {"ge": "minimum", "le": "maximum", "multiple_of": "multipleOf"}


def _publish(schema: dict[str, Any]) -> None:
    """In JSON Schema, the `[m]` that starts a key's docstring becomes its `unit`, and `[Hz, m2/Hz]` its `units`."""
    for key in schema["properties"].values():
        description = " ".join(key.get("description", "").split())
        if found := _UNIT.match(description):
            units = [unit.strip() for unit in found[1].split(",")]
            key.update({"units": units} if len(units) > 1 else {"unit": units[0]})
        if description:
            key["description"] = description[found.end() if found else 0 :]
        _rename_bounds(key)


def _rename_bounds(schema: Any) -> None:
    if isinstance(schema, dict):
        schema.update({name: schema.pop(own) for own, name in _BOUNDS.items() if own in schema})
    for part in schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ():
        _rename_bounds(part)


class Spec(BaseModel):
    """A block of the design file. Each key has a docstring, which starts with its unit if it has one."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        serialize_by_alias=True,
        use_attribute_docstrings=True,
        json_schema_extra=_publish,
    )


def _not_a_flag(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError(f"expected a number, not {str(value).lower()}")
    return value


def _printable(name: str) -> str:
    if not name.strip() or any(category(character) in ("Cc", "Cs", "Zl", "Zp") for character in name):
        raise ValueError("a name needs visible characters, and no control characters")
    return name


_LARGEST = 1e15  # above any real modulus or stiffness; products of inputs then stay finite
_SMALLEST = 1e-9

Number = Annotated[float, Field(ge=-_LARGEST, le=_LARGEST), BeforeValidator(_not_a_flag)]
Positive = Annotated[float, Field(ge=_SMALLEST, le=_LARGEST), BeforeValidator(_not_a_flag)]
NonNegative = Annotated[float, Field(ge=0, le=_LARGEST), BeforeValidator(_not_a_flag)]
Whole = Annotated[int, BeforeValidator(_not_a_flag)]
Count = Annotated[int, Field(ge=1, le=10_000), BeforeValidator(_not_a_flag)]
Name = Annotated[str, Field(max_length=200), AfterValidator(_printable)]
Vector = tuple[Number, Number, Number]

_Part = TypeVar("_Part")
Named = Annotated[dict[Name, _Part], Field(max_length=MOST_NAMED)]
