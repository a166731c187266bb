"""What designs are made from: templates, parts and rule sets."""

from typing import Any

from seapen.catalogue.entry import Group
from seapen_backend.schemas.base import Body


class Template(Body):
    id: str
    kind: str
    """Of farm, in words."""
    name: str
    description: str
    text: str


class TemplateList(Body):
    items: list[Template]


class CatalogueEntry(Body):
    name: str
    """A design takes it with `{catalogue: NAME}`."""
    group: Group
    kind: str
    """rope, chain, wire, net, pipe, shackle, plate or anchor."""
    values: dict[str, Any]
    """Keys of the design file, in SI units."""
    source: str


class Catalogue(Body):
    items: list[CatalogueEntry]


class RuleSetName(Body):
    name: str
    title: str


class RuleSetList(Body):
    items: list[RuleSetName]
