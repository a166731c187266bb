"""The example study, against section 4.2.1 of Shen, Greco and Faltinsen. Both average over their currents."""

from pathlib import Path

import pytest
from pytest import approx

import seapen
from seapen.assessment.studies.sensitivity import read_study, sensitivity

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.long
def test_the_boats_variations_change_the_anchor_load_the_way_that_shen_found():
    study = read_study((EXAMPLES / "studies" / "shen.yaml").read_bytes())
    assert [int(each.name.split()[0]) for each in study.variations] == list(range(1, 17))
    solved = {"unvaried", "3", "4", "6", "7", "10", "11"}

    def simulate(label, design):
        return {case.name: case for case in seapen.run(design).cases} if label.split()[0] in solved else {}

    effects = sensitivity(seapen.load(EXAMPLES / "well-boat.yaml"), study, simulate).variations
    change = {number: each.tension for number, each in enumerate(effects, start=1)}
    assert (change[3], change[4], change[6]) == approx((0.04, -0.04, 0.0), abs=0.015)  # "about 4 %", "negligible"
    assert change[7] < -0.05  # marked in their Table 5
    assert change[10] < min(change[11], 0.0)
