"""Yang's nine shellfish rafts in a fifth-order wave: the loads on their legs, with and without lanterns."""

from math import cos, radians, sin
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import numpy as np

from seapen.arrays import Floats
from seapen.results.loops import last_cycle, loop_energy
from seapen.results.store import CaseReader
from seapen.results.summary import CaseSummary, Statistic
from seapen.validation.bench import Bench, example
from seapen.validation.findings import Curve, Findings, Panel, Row
from seapen.validation.study import Study

_HEIGHT, _PERIOD = 5.6, 6.0  # m, s
# Tables 4 and 5, in N: the largest peak and the largest mean of any leg.
_PEAKS = {"yang-0deg": 118.14e3, "yang-45deg": 118.68e3, "yang-no-lanterns": 74.41e3}
_MEANS = {"yang-0deg": 73.75e3, "yang-45deg": 63.05e3, "yang-no-lanterns": 39.00e3}
_LEE_MEAN = 0.12e3
_TOLERANCE = 0.35
_SLACK = 0.1  # of the pretension
_A_LITTLE_UNDER = 0.8  # of the wave's amplitude
_SETTLE, _DURATION = 138.0, 12.0  # s; the paper runs for 150
_INWARD = {"W": 0.0, "S": 90.0, "E": 180.0, "N": 270.0}  # degrees from +x, from each side's anchors to its plates


class _Run(NamedTuple):
    summary: CaseSummary
    loops: dict[str, Curve]  # by leg: m of its plate's travel away from the anchor, and N of tension, in one cycle

    @property
    def legs(self) -> list[Statistic]:
        return [line.tension_b for line in self.summary.lines.values() if line.role == "leg"]

    @property
    def energies(self) -> Floats:
        return np.array([loop_energy(loop.x, loop.y) for loop in self.loops.values()])


def farm(lanterns: bool = True) -> dict[str, Any]:
    """As the paper's Table 1 gives it: collars of 970 kg/m3 throughout, which can carry no stock."""
    design = example("shellfish-rafts")
    design["beam_types"]["pipe300"]["wall"] = 0.15
    design["crop_types"]["scallops"] |= {"stock_mass": 0.0, "sinker": 0.0}
    if not lanterns:
        design["cage_types"]["raft16"]["crop"] = None
    return design


def in_the_wave(design: dict[str, Any], name: str, angle: float) -> dict[str, Any]:
    waves = {"kind": "stokes5", "height": _HEIGHT, "period": _PERIOD, "direction": {"angle": angle}}
    case = {"name": name, "waves": waves, "settle": _SETTLE, "duration": _DURATION, "frame_interval": _PERIOD}
    return design | {"cases": [case]}


def _run(bench: Bench, design: dict[str, Any]) -> _Run:
    with TemporaryDirectory(prefix="seapen-validate-") as out:
        [summary], stored, loops = bench.solve(design, out), CaseReader(out, 0), {}
        for side, inward in _INWARD.items():
            for k in range(1, 5):
                plate = {"W": f"{k}-1", "E": f"{k}-4", "S": f"1-{k}", "N": f"4-{k}"}[side]
                times, tension = stored.series(("lines", f"frame.leg.{side}{k}", "tension_b"))
                x, y = (stored.series(("points", f"frame.plate.{plate}", axis))[1] for axis in "xy")
                travel = (x - x[0]) * cos(radians(inward)) + (y - y[0]) * sin(radians(inward))
                cycle = last_cycle(times, _PERIOD)
                loops[f"{side}{k}"] = Curve(travel[cycle].astype(float), tension[cycle].astype(float))
    return _Run(summary, loops)


def _compute(bench: Bench) -> Findings:
    ahead = _run(bench, in_the_wave(farm(), "yang-0deg", 0.0))
    oblique = _run(bench, in_the_wave(farm(), "yang-45deg", 45.0))
    bare = _run(bench, in_the_wave(farm(lanterns=False), "yang-no-lanterns", 0.0))
    runs = {run.summary.name: run for run in (ahead, oblique, bare)}
    rows = [
        Row(name, "largest leg peak", max(leg.max for leg in run.legs), _PEAKS[name], _TOLERANCE * _PEAKS[name], "kN")
        for name, run in runs.items()
    ]
    lee = [ahead.summary.lines[f"frame.leg.E{k}"].tension_b for k in range(1, 5)]
    eyes = [point.z for name, point in ahead.summary.points.items() if ".eye." in name]
    heave = float(np.mean([z.max - z.min for z in eyes])) / _HEIGHT
    # The paper compares the loops' areas. Waves can also do work on a leg, so the signed integral is compared too.
    areas = float(np.abs(oblique.energies).sum() / np.abs(ahead.energies).sum())
    absorbs_less = areas < 1.0 and oblique.energies.sum() < ahead.energies.sum()
    rows += [
        Row.of_claim("yang-0deg", "the lee legs go slack", all(leg.min < _SLACK * leg.static for leg in lee)),
        Row.of_claim("yang-0deg", "heave is a little under the wave's", _A_LITTLE_UNDER <= heave < 1.0),
        Row.of_claim("yang-45deg", "the legs absorb less energy than at 0 degrees", absorbs_less),
        *(
            Row(n, "largest leg mean", max(leg.mean for leg in run.legs), _MEANS[n], None, "kN")
            for n, run in runs.items()
        ),
        Row("yang-0deg", "mean of the lee legs", float(np.mean([leg.mean for leg in lee])), _LEE_MEAN, None, "kN"),
        Row("yang-0deg", "heave over the wave's", heave, 1.0, None),
        Row("yang-45deg", "area of the loops, over that at 0 degrees", areas, 1.0, None),
    ]
    return Findings(rows, [_loop_panel("Leg W2 at 0 degrees", ahead), _loop_panel("Leg W2 at 45 degrees", oblique)])


def _loop_panel(title: str, run: _Run) -> Panel:
    loop = Curve(run.loops["W2"].x, np.divide(run.loops["W2"].y, 1e3))
    return Panel(title, "Travel of its plate, m", "Tension, kN", loop, None, series=True)


STUDY = Study(
    name="yang",
    title="Nine shellfish rafts in a steep wave",
    evidence="another solver",
    source="Yang et al. (2024), Frontiers in Marine Science 11, 1452919, Tables 4 and 5",
    set_up=(
        "Nine rafts 16 m across carry lantern nets, on a grid 4 m down with sixteen legs, in 27 m of water. The wave "
        "is of Stokes's fifth order, 5.6 m high with a period of 6 s, and there is no current. The farm is that of "
        "`examples/shellfish-rafts.yaml`, with the paper's collars and no stock."
    ),
    held_to="35 % of each largest peak, and to three of the paper's findings",
    assumed=(
        "**The collar's effective density of 970 kg/m³ is that of its whole section**, which is taken as solid. That "
        "leaves a raft 195 kg of buoyancy, and agrees with the paper's remark that the rafts are mostly under water.",
        "**The lanterns are empty and have no sinkers.** The paper gives no stock, and such a raft could carry none.",
        "**37 lanterns on each raft**, 2 m apart each way, which leaves the paper's 1 m between them. They hang from "
        "20 mm ropes that sag 1 m. A raft without lanterns has no ropes either.",
        "A lantern's ten floors and its top are of its netting. It is a string of four porous segments.",
        "**Each leg is 27.5 m of 28 mm chain and 47.5 m of the paper's rope, at a pretension of 3 kN.** That puts the "
        "anchors on the paper's square of 200 m.",
        "One bridle runs from each corner, and has the length `fit`. A buoy has a mass of 50 kg, and a plate none.",
        "Rope has a constant drag coefficient of 1.12, which is the paper's at 1 m/s. The collar has no drag along it; "
        "the paper's has 0.4.",
        "Statistics cover the last two waves of the paper's 150 s.",
        "Slack is under a tenth of the pretension at some time. A little under is 0.8 to 1, for the mean heave of the "
        "bridles' eyes. Energy is summed over the legs' loops of tension against the plate's horizontal travel.",
    ),
    compute=_compute,
    remarks=(
        "**This is weak evidence.** The paper leaves out the number of lanterns, the stock, the chain and the "
        "pretension. The peak at 0 degrees agrees partly by chance: its mean is well above the paper's, and the swing "
        "about the mean is far smaller. The paper has the same peak at both headings, and Seapen a clearly lower one "
        "at 45 degrees, where eight legs share the load. In the paper's Table 4, lines that should be mirror images "
        "differ, so only the largest values are compared."
    ),
    cause_of_miss=(
        "Without lanterns the mean pull is half the paper's too, so its bare raft likely has more drag than a plain "
        "ring: along its pipe, or on whatever carries its lanterns. Its legs are likely stiffer as well, since its "
        "plates move less than its rope would stretch. Neither alone is enough: twice the collar's drag adds a tenth "
        "to the peak, and rope five times as stiff adds a third. Heave is 0.9 of the wave's without lanterns. With "
        "them it is likely low because their steady pull, which is above the paper's, drags the rafts under on their "
        "bridles."
    ),
)
