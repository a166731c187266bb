"""The schema explains every key, and the reference is written from it."""

import json
import re

import pytest

import seapen
from scripts.design_keys import PAGE, Reference
from tests.support.designs import MARKER

REFERENCE = Reference()
KEYS = {
    f"{name}.{key}": value for name, block in REFERENCE.blocks.items() for key, value in block["properties"].items()
}
UNITS = {"m", "m2", "m3", "m4", "kg", "kg/m", "kg/m3", "N", "N/m", "N m2", "N m/rad", "N s/m", "Pa", "Pa/m", "Pa s/m"}
UNITS |= {"s", "m/s", "m/s2", "m2/s", "rad/s", "deg", "years"}


def test_every_key_has_a_description_and_a_known_unit():
    assert [key for key, value in KEYS.items() if not value.get("description")] == []
    assert {value["unit"] for value in KEYS.values() if "unit" in value} == UNITS
    for ending, unit in (("_deg", "deg"), ("diameter", "m"), ("depth", "m"), (".mass", "kg"), ("modulus", "Pa")):
        assert {value.get("unit") for key, value in KEYS.items() if key.endswith(ending)} == {unit}


def test_schema_states_the_bounds_that_reading_enforces():
    assert (KEYS["Origin.latitude"]["minimum"], KEYS["Origin.latitude"]["maximum"]) == (-89, 89)
    assert KEYS["UprightRings.count"]["multipleOf"] == 2
    assert not re.search(r'"(ge|le|gt|lt|multiple_of)":', json.dumps(REFERENCE.blocks))


def test_reference_is_current_and_whole():
    page = PAGE.read_text(encoding="utf-8")
    assert page == REFERENCE.page(), "Run `python scripts/design_keys.py`."
    assert len(re.findall(r"^\| `", page, re.MULTILINE)) == len(KEYS)
    headings = [REFERENCE.link(block).partition("#")[2] for block in REFERENCE.blocks]
    assert len(set(headings)) == len(headings)


@pytest.mark.parametrize(
    "timed",
    [
        "wind: {speed: 20, gusts: npd, direction: {from: 0}}",
        "motions: {block: {amplitude: [1, 0, 0], period: 5}}",
        "breaks: {riser: {time: 3}}",
    ],
)
def test_frequency_domain_spares_only_waves_a_duration(timed):
    waves_alone = MARKER.replace("duration: 16", "frequency_domain: true")
    assert seapen.parse(waves_alone).cases[1].duration is None
    with pytest.raises(seapen.DesignError, match="need a `duration`"):
        seapen.parse(f"{waves_alone}    {timed}\n")
