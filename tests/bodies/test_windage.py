"""Wind on the parts of a body, by the coefficients of class rules."""

import pytest
from pydantic import ValidationError
from pytest import approx

from seapen.design.cases import Case
from seapen.hulls.exposure import exposures, steady_load
from seapen.hulls.hydrostatics import Floater
from tests.bodies.hulls import SITE, barge

SIDE = {"areas": [36, 90], "height": 1.5}
SILO = {"shape": "cylinder", "areas": [20, 20], "height": 18, "place": [-8, 2]}


@pytest.mark.parametrize(("rules", "of_height"), [("abs-1-minute", 1.18), ("abs-1-hour", 1.23)])
def test_each_part_takes_its_shape_and_its_band_of_height(rules, of_height):
    """Chu et al. (2023), equation 13 with Tables 4 and 5: 0.61 Cs Ch V^2."""
    body = barge(wind={"rules": rules, "parts": [SIDE, SILO]})
    _, wind = exposures(body, Floater(body, SITE, []).equilibrium(), Case(name="a"))
    side, silo = 0.61 * 30**2 * 90, 0.61 * 30**2 * 0.5 * of_height * 20
    _, across, _, heeling, _, turning = steady_load(wind, 1.22, 30.0, 1.5707963)
    assert (across, heeling, turning) == approx((side + silo, -1.5 * side - 18 * silo, -8 * silo), rel=1e-5)
    assert steady_load(wind, 1.22, 30.0, 0.0)[5] == approx(-2 * silo)


@pytest.mark.parametrize(
    ("wind", "words"),
    [
        ({"rules": "ccs", "parts": [SILO]}, "ends at 15.3 m. Give a higher part its `height_coefficient`"),
        ({"parts": [SIDE]}, "need each other"),
        ({"rules": "ccs", "parts": [SIDE], "drag": 1.2}, "Remove `drag`"),
    ],
)
def test_what_the_tables_cannot_answer_is_refused(wind, words):
    with pytest.raises(ValidationError, match=words):
        barge(wind=wind)


def test_a_stated_coefficient_replaces_the_tables():
    [silo] = barge(wind={"rules": "ccs", "parts": [SILO | {"height_coefficient": 1.1}]}).wind.parts
    assert silo.coefficients("ccs") == ((0.5, "Borrowed from ABS", False), (1.1, "The design", True))
