"""/templates, /catalogue, /rule-sets and /design-schema. Each is short and fixed, so it comes whole."""

from typing import Any

from fastapi import APIRouter

from seapen.catalogue.entry import Group
from seapen_backend.schemas.library import Catalogue, RuleSetList, TemplateList
from seapen_backend.services import library

router = APIRouter(tags=["library"])


@router.get("/templates")
def list_templates() -> TemplateList:
    """Designs to start from, for each kind of farm."""
    return library.templates()


@router.get("/catalogue")
def get_catalogue(group: Group | None = None) -> Catalogue:
    """The ropes, chains, nets, pipes and fittings that come with Seapen."""
    return library.catalogue(group)


@router.get("/rule-sets")
def list_rule_sets() -> RuleSetList:
    """What a design's `assessment.standard` may name."""
    return library.rule_sets()


@router.get("/design-schema")
def get_design_schema() -> dict[str, Any]:
    """The JSON Schema of a design."""
    return library.design_schema()
