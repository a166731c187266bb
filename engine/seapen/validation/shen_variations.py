"""The sixteen variations of Shen's Table 5, with the well boat on the weather side."""

from math import sqrt
from typing import Any, NamedTuple

import numpy as np

from seapen.arrays import Floats
from seapen.validation.bench import Bench
from seapen.validation.findings import Curve, Findings, Panel, Row
from seapen.validation.shen import SOURCE, front_tension, set_up
from seapen.validation.study import Study

_SPEEDS = (0.1, 0.4, 0.7, 1.0)  # m/s
_NOTABLE, _TOLERANCE = 5.0, 7.0  # per cent, and points


class _Variation(NamedTuple):
    what: str
    load: float | None  # per cent, from section 4.2; None where it has no figure
    stress: float | None


_VARIATIONS = {
    1: _Variation("current at -15 degrees", -12.0, -3.3),
    2: _Variation("current at +15 degrees", None, -6.7),
    3: _Variation("boat's drag x 1.1", 4.0, 7.0),
    4: _Variation("boat's drag x 0.9", -4.0, -7.0),
    5: _Variation("stiff collar", None, None),
    6: _Variation("ropes at 90 and 270 degrees", None, None),
    7: _Variation("sinker tube half lifted", -16.8, None),
    8: _Variation("sinker 80 kg/m, 1000 kg", 9.0, None),
    9: _Variation("sinker 93 kg/m, 1500 kg", 12.2, None),
    10: _Variation("wake, 1.1 under the keel", -10.7, None),
    11: _Variation("wake, 1.3 under the keel", -3.5, None),
    12: _Variation("pretension 5 kN", 9.6, 14.7),
    13: _Variation("pretension 15 kN", None, -10.7),
    14: _Variation("legs twice as stiff", None, None),
    15: _Variation("chain half as heavy", None, None),
    16: _Variation("chain twice as heavy", 10.5, None),
}
_NO_STRESS = (5, 16)  # not investigated; and over 5 %, with no figure or sign


def _varied(number: int) -> dict[str, Any]:
    """Number 0 is the nominal design."""
    design = set_up(f"shen-variations-{number}", _SPEEDS, angle={1: -15.0, 2: 15.0}.get(number, 0.0))
    boat, cage, legs = design["bodies"]["boat"], design["cage_types"]["salmon50"], design["grids"]["frame"]["legs"]
    kinds = design["line_types"]
    match number:
        case 3 | 4:
            boat["current"]["cross_flow"] = boat["current"]["cross_flow"][0] * (1.1 if number == 3 else 0.9)
        case 5:
            design["beam_types"]["collar450"]["youngs_modulus"] *= 100.0
        case 6:
            boat["berth"]["ropes"]["bow"]["angle_deg"], boat["berth"]["ropes"]["stern"]["angle_deg"] = 90.0, 270.0
        case 7:
            cage["sinker_tube"]["lifted"] = {"depth": cage["sinker_tube"]["depth"] / 2.0, "line": "rope48"}
        case 8 | 9:
            weights = (80.0, 1000.0) if number == 8 else (93.0, 1500.0)
            cage["sinker_tube"]["weight_in_water"], cage["net"]["centre_weight"] = weights
        case 10 | 11:
            boat["berth"]["wake"] = 1.1 if number == 10 else 1.3
        case 12 | 13:
            legs["pretension"] = 5e3 if number == 12 else 15e3
        case 14:
            kinds["stiff"] = kinds["rope64"] | {"axial_stiffness": 2.0 * kinds["rope64"]["axial_stiffness"]}
            legs["sections"][1]["type"] = "stiff"
            kinds["chain36"]["axial_stiffness"] *= 2.0
        case 15 | 16:
            factor = 0.5 if number == 15 else 2.0
            kinds["chain36"]["mass_per_length"] *= factor
            kinds["chain36"]["diameter"] *= sqrt(factor)
    return design


def _load_and_stress(bench: Bench, number: int) -> Floats:
    """At each speed."""
    design, found = _varied(number), []
    for case in bench.solve(design):
        tension = case.lines["frame.leg.W1"].tension_b.static if number in (1, 2) else front_tension(case)
        found.append((tension - design["grids"]["frame"]["legs"]["pretension"], case.berths["boat"].mode_stress.static))
    return np.array(found)


def _row(number: int, quantity: str, value: float, published: float | None) -> Row:
    """No tolerance reaches past zero, so a row that passes has the paper's sign."""
    tolerance = min(_TOLERANCE, abs(published)) if published and abs(published) > _NOTABLE else None
    name = f"{_VARIATIONS[number].what}: {quantity}, %"
    return Row(f"shen-variations-{number}", name, value, published or 0.0, tolerance)


def _panel(title: str, rows: dict[int, Row]) -> Panel:
    numbers = [float(number) for number in rows]
    found, published = (Curve(numbers, [getattr(row, key) for row in rows.values()]) for key in ("value", "reference"))
    return Panel(title, "Variation", "Change, %", found, published, [row.tolerance or 0.0 for row in rows.values()])


def _compute(bench: Bench) -> Findings:
    nominal, loads, stresses = _load_and_stress(bench, 0), {}, {}
    for number, published in _VARIATIONS.items():
        load, stress = (100.0 * np.mean(_load_and_stress(bench, number) / nominal - 1.0, axis=0)).tolist()
        loads[number] = _row(number, "leg", load, published.load)
        if number not in _NO_STRESS:
            stresses[number] = _row(number, "stress", stress, published.stress)
    panels = [_panel("Load in the front leg", loads), _panel("Stress in the collar", stresses)]
    return Findings([*loads.values(), *stresses.values()], panels)


STUDY = Study(
    name="shen-variations",
    title="What the loads of a well boat depend on",
    evidence="another solver",
    source=f"{SOURCE}, Table 5 and section 4.2",
    set_up=(
        "Set-up A is varied one thing at a time. Each row is the change in the front leg's load, or in the largest "
        "stress by equation 4, averaged over the currents. Where the paper gives no figure, the reference is 0."
    ),
    held_to="7 points and the paper's sign, for each effect that the paper puts above 5 %",
    assumed=(
        "All that `shen` assumes.",
        "The currents are 0.1, 0.4, 0.7 and 1.0 m/s. The paper's have the same range.",
        "In 1 and 2 the leg is the south-western one, since the paper's is eased by a current at -15 degrees. Its text "
        "and its Table 5 disagree on which of the two lowers the stress more; the text is followed.",
        "In 5 the collar is 100 times as stiff, for rigid. In 7 the 20 lifting ropes are the bridles' 48 mm rope.",
        "In 10 and 11 the middle of the mixing layer is level with the keel, since its path is only in a figure. The "
        "water behind the hull is still, where the paper has -0.1 of the current behind the bilge keels.",
        "In 15 and 16 the chain's diameter goes as the root of its mass. The paper gives no sign for the stress in 16.",
    ),
    compute=_compute,
    remarks=(
        "Some effects that the paper finds small, and that are therefore not held, are over 5 % here: the leg's load "
        "in 2 and 15, and the stress in 1, 6 and 9. In 9 nearly all of it is at 1 m/s, where the collar is past yield "
        "and too twisted for equation 4."
    ),
    cause_of_miss=(
        "Statics has no friction, so an oblique current slides the boat along the collar until a rope or a dent in the "
        "ring stops it. That raises the stress most in the slowest current, which weighs as much as any in the mean. "
        "From about 0.7 m/s the collar also twists, and has more than one equilibrium: so 1 and 2, though mirror "
        "images, differ in their stress by equation 4."
    ),
    long=True,
)
