"""What designs are made from: templates, parts and rule sets."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from seapen.assessment.rules import built_in_names, resolve
from seapen.catalogue.entry import Entry, Group
from seapen.catalogue.own import read_catalogues
from seapen.catalogue.standard import standard_entries
from seapen.design.schema import Design
from seapen.examples import example_files
from seapen.named_files import Uploads
from seapen_backend.resources import Resources
from seapen_backend.schemas.library import Catalogue, CatalogueEntry, RuleSetList, RuleSetName, Template, TemplateList
from seapen_backend.services import uploads

_TEMPLATES = {
    "Plastic cages": {
        "starter-farm": "One coarse cage with site extremes and an assessment. Quick to run, and made to grow.",
        "salmon-cage": "A 50 m gravity cage in a square mooring frame, in current, a design wave and a storm.",
        "ten-cages": "Two rows of five cages, with site extremes, ready to assess.",
        "sloping-site": "Ten fouled cages on a fjord side, with legs of different lengths.",
        "submerged-cage": "A closed cage that hangs 12 m below the waves.",
    },
    "Steel cages": {
        "steel-cages": "Ten 25 m cages in a hinged steel system.",
        "barge-at-steel-cages": "Two steel cages with a feed barge hinged to one end.",
    },
    "Shellfish": {
        "mussel-longline": "A submerged longline of 120 m, with mussel droppers.",
        "shellfish-rafts": "Nine rafts of lantern nets on a submerged grid.",
    },
    "Offshore farms": {
        "semi-submersible": "An 86 m platform with nets, on eight chain legs.",
        "vessel-farm": "An open hull over three pens, which swings round one mooring point.",
        "globe": "A spherical cage of rings and net, at model scale.",
    },
    "Vessels": {
        "feed-barge": "A barge on four legs of chain and rope.",
        "well-boat": "A 70 m well boat berthed at a cage.",
    },
    "Moorings": {
        "eight-legs": "Eight catenary legs of chain in shallow water, with driven fairleads.",
        "parts": "A buoy on a riser, a net panel and a beam: the parts that need no grid.",
    },
}


@cache
def templates() -> TemplateList:
    texts = {path.stem: path.read_text(encoding="utf-8") for path in example_files()}
    return TemplateList(
        items=[
            Template(id=stem, kind=kind, name=_name_in(texts[stem]), description=description, text=texts[stem])
            for kind, described in _TEMPLATES.items()
            for stem, description in described.items()
            if stem in texts
        ]
    )


def catalogue(group: Group | None) -> Catalogue:
    return _listed(entry for entry in standard_entries().values() if group in (None, entry.group))


def own_catalogue(resources: Resources, project_id: str, name: str) -> Catalogue:
    content = uploads.content_of(resources, project_id, name)
    with TemporaryDirectory(prefix="seapen-uploads-") as scratch:
        files = Uploads(lambda _: content, Path(scratch))
        files.require(("name",), name)
        return _listed(read_catalogues(files.folder, [name]).values())


@cache
def rule_sets() -> RuleSetList:
    return RuleSetList(items=[RuleSetName(name=name, title=resolve(name).title or name) for name in built_in_names()])


@cache
def design_schema() -> dict[str, Any]:
    return Design.model_json_schema()


def _name_in(example: str) -> str:
    """Every example has it plain on a line of its own, and parsing them all would take a second."""
    return next(line.removeprefix("name: ") for line in example.splitlines() if line.startswith("name: "))


def _listed(entries: Iterable[Entry]) -> Catalogue:
    return Catalogue(items=[CatalogueEntry(kind=_kind_of(entry), **vars(entry)) for entry in entries])


def _kind_of(entry: Entry) -> str:
    kinds = {"line_types": entry.values.get("material", "rope"), "net_types": "net", "beam_types": "pipe"}
    return str(kinds.get(entry.group) or entry.values["kind"])
