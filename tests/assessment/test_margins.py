"""The margin by direction, the fatigue life, and the digest that a list of farms shows."""

import pytest
from pytest import approx

import seapen
from seapen.assessment.basis import Basis
from seapen.assessment.digest import digest_of
from seapen.assessment.judging import judge
from seapen.assessment.report.plan import rated_plan
from tests.assessment.designs import BUOY, CHAIN, check, moored_buoy, row, sector, summaries_of
from tests.engine.designs import fixed


@pytest.fixture(scope="module")
def buoy():
    design = seapen.parse(moored_buoy())
    return design, summaries_of(design)


def test_each_direction_has_the_utilisation_of_a_site_with_that_sector_alone(buoy):
    verdict = judge(*buoy)
    assert [each.bearing for each in verdict.directions] == [0, 120]
    for number, margin in enumerate(verdict.directions):
        alone = moored_buoy(limit_states=["ultimate"])
        alone["site"]["extremes"] = [alone["site"]["extremes"][number]]
        assert margin.intact == approx(check(alone).components[0].utilisation)
        assert margin.utilisation >= margin.intact
        assert (margin.complete, margin.adrift) == (True, False)
    assert max(each.utilisation for each in verdict.directions) == verdict.components[0].utilisation


def test_direction_with_a_missing_case_is_not_complete(buoy):
    design, summaries = buoy
    verdict = judge(design, {name: each for name, each in summaries.items() if not name.startswith("U4")})
    assert not verdict.directions[1].complete
    assert digest_of(verdict).unsolved_cases >= 1


@pytest.mark.parametrize(("standard", "adrift"), [("ns9415-2009", True), ("dnv-e301-class1", False)])
def test_direction_is_adrift_only_where_that_fails(standard, adrift):
    design = moored_buoy([0], standard=standard)
    design["site"]["extremes"] = [{"from": 360, "current": {100: 0.5}}]
    verdict = check(design)
    assert [(each.bearing, each.adrift) for each in verdict.directions] == [(0, adrift)]
    assert verdict.verdict == ("fail" if adrift else "pass")


def test_fatigue_life_is_the_design_life_that_would_just_pass():
    design = {
        "site": {"depth": 50, "extremes": [sector(0)]},
        "line_types": {"chain": CHAIN | {"nominal_diameter": 0.02}, "rope": CHAIN | {"material": "rope"}},
        "points": {"buoy": BUOY | {"mass": 200}, "block": fixed(0, 0, -11)},
        "lines": {
            "tether": {
                "a": "block",
                "b": "buoy",
                "sections": [{"type": kind, "length": 5, "segments": 1} for kind in ("chain", "rope")],
            }
        },
    }

    def assessed(life):
        fatigue = {"life": life, "sea_states": [{"from": 0, "hs": 0.3, "tp": 6, "share": 1}], "duration": 60}
        return check(design | {"assessment": {"standard": "ccs", "limit_states": ["fatigue"], "fatigue": fatigue}})

    life = assessed(20).fatigue_life
    assert (life.part, life.design_life, life.unchecked) == ("tether, section 1 (chain)", 20, 1)
    assert (assessed(0.99 * life.years).verdict, assessed(1.01 * life.years).verdict) == ("pass", "fail")


def test_digest_counts_each_part_once(buoy):
    verdict = judge(*buoy)
    digest = digest_of(verdict)
    # Three legs of two sections, on three anchors with no holding power.
    assert (digest.checked_parts, digest.unchecked_parts, digest.overloaded_parts) == (6, 3, 0)
    assert digest.unset_limits == ["buoy_submergence", "anchor_uplift", "excursion"]
    assert (digest.governing.bearing, digest.governing.utilisation) == (0, verdict.components[0].utilisation)
    assert digest.fatigue_life is None


def test_plan_gives_a_line_its_worst_section_and_an_unchecked_anchor_nothing(buoy):
    verdict = judge(*buoy)
    found = {each.name: utilisation for each, utilisation in rated_plan(Basis(buoy[0]), verdict)}
    rows = [row(verdict, "leg0", kind, state) for kind in ("rope", "chain") for state in ("ultimate", "accident")]
    assert (found["leg0"], found["anchor0"]) == (max(each.utilisation for each in rows), None)
