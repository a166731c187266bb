"""Ding's platform, nets and legs solved together in the ten survival cases, on a fitted hull."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from math import radians
from statistics import fmean
from typing import Any

from seapen.results.summary import CaseSummary, Statistic
from seapen.validation.bench import Bench, example
from seapen.validation.ding import CENTRE_OF_GRAVITY, MEAN_TENSIONS, OFFSETS
from seapen.validation.findings import Curve, Findings, Panel, Row
from seapen.validation.fitted_hulls import DING_ASSUMED
from seapen.validation.study import Study

Cases = Mapping[int, CaseSummary]
Storms = Callable[[int], list[CaseSummary]]

_DURATION = 1800.0  # s
_STORM, _SEEDS = 10800.0, range(1, 6)  # the paper's records, for the case that governs
_OFFSET_TOLERANCE, _MEAN_TOLERANCE, _PEAK_TOLERANCE = 0.10, 0.20, 0.30
_LEAST_OFFSET = 1.0  # m; a share of a smaller one says nothing
_BREAKING_LOAD = 4440e3  # N
# Table 9: each load case's largest peak in kN; and by condition, its cases, and the case and line that govern.
_PEAKS = {1: 1057, 2: 1270, 3: 1071, 4: 1761, 5: 2460, 6: 1381, 7: 1817, 8: 1940, 9: 2773, 10: 3337}
_CONDITIONS = {"intact": (range(1, 6), 5, (1, 8)), "damaged": (range(6, 11), 10, (2,))}  # 8 mirrors 1 in case 5
_SPREADS = {5: (0.38, 0.25, radians(0.96)), 10: (0.39, 0.24, radians(0.95))}  # Table 11: sway, heave and roll
_WITHOUT_NETS = {1: (2, 136), 3: (1, 267), 5: (1, 420)}  # Table 10, by load case: a line, and its mean in kN
_SURGE_SPREADS = 0.23, 0.73  # m, in load case 3 with nets and without; Table 12


def _solve(bench: Bench, design: dict[str, Any], numbers: list[int]) -> Cases:
    cases = [design["cases"][number - 1] | {"duration": _DURATION} for number in numbers]
    return dict(zip(numbers, bench.solve(design | {"cases": cases}), strict=True))


def _storms(bench: Bench, design: dict[str, Any], number: int) -> list[CaseSummary]:
    case = design["cases"][number - 1] | {"duration": _STORM}
    cases = [
        case | {"name": f"{case['name']}, seed {seed}"} | {key: case[key] | {"seed": seed} for key in ("waves", "wind")}
        for seed in _SEEDS
    ]
    return bench.solve(design | {"cases": cases})


def _name(what: int | str) -> str:
    return f"ding-coupled-{'lc' if isinstance(what, int) else ''}{what}"


def _whole_legs(case: CaseSummary) -> list[Statistic]:
    return [line.tension_b for line in case.lines.values() if line.broke_at is None]


def _peak(case: CaseSummary) -> float:
    return max(tension.max for tension in _whole_legs(case))


def _spread(case: CaseSummary, motion: str) -> float:
    centre = case.points["centre-of-gravity"]
    return {"sway": centre.y, "heave": centre.z, "roll": case.bodies["platform"]["roll"]}[motion].std


def _offsets(cases: Cases) -> Iterator[Row]:
    for number, case in cases.items():
        centre, (surge, sway, *_, yaw) = case.points["centre-of-gravity"], OFFSETS[number]
        for motion, value, mean in (
            ("surge", centre.x.mean - CENTRE_OF_GRAVITY[0], surge),
            ("sway", centre.y.mean, sway),
        ):
            if abs(mean) > _LEAST_OFFSET:
                yield Row(_name(number), f"mean {motion}", float(value), mean, _OFFSET_TOLERANCE * abs(mean), "m")
        if surge and sway:
            yield Row(_name(number), "mean yaw", case.bodies["platform"]["yaw"].mean, radians(yaw), None, "deg")


def _tensions(cases: Cases, storms_of: Storms) -> Iterator[Row]:
    for condition, (numbers, governing, lines) in _CONDITIONS.items():
        name, worst = _name(condition), max(numbers, key=lambda number: _peak(cases[number]))
        mean = max(tension.mean for number in numbers for tension in _whole_legs(cases[number]))
        published = 1e3 * max(max(MEAN_TENSIONS[number].values()) for number in numbers)
        yield Row(name, "largest mean tension", mean, published, _MEAN_TOLERANCE * published, "kN")
        storms = storms_of(worst)
        peak, published = fmean(map(_peak, storms)), 1e3 * _PEAKS[governing]
        yield Row(name, "largest peak tension", peak, published, _PEAK_TOLERANCE * published, "kN")
        factor = _BREAKING_LOAD / published
        yield Row(name, "least safety factor", _BREAKING_LOAD / peak, factor, _PEAK_TOLERANCE * factor)
        yield Row.of_claim(name, f"load case {governing} governs", worst == governing)
        holds = any(cases[worst].lines[f"leg{line}"].tension_b.max == _peak(cases[worst]) for line in lines)
        yield Row.of_claim(name, f"line {' or '.join(map(str, lines))} governs", holds)
        for motion, spread in zip(("sway", "heave", "roll"), _SPREADS[governing], strict=True):
            found = fmean(_spread(storm, motion) for storm in storms)
            yield Row(name, f"{motion}'s spread", found, spread, None, "deg" if motion == "roll" else "m")


def _effect_of_nets(cases: Cases, bare: Cases) -> Iterator[Row]:
    for number, (line, published) in _WITHOUT_NETS.items():
        netted, without = (each[number].lines[f"leg{line}"].tension_b.mean for each in (cases, bare))
        yield Row.of_claim(_name(number), f"nets raise line {line}'s mean", netted > without)
        yield Row(_name(number), f"line {line}'s mean with nets", netted, 1e3 * MEAN_TENSIONS[number][line], None, "kN")
        yield Row(_name(number), f"line {line}'s mean without", without, 1e3 * published, None, "kN")
    netted, without = (each[3].points["centre-of-gravity"].x.std for each in (cases, bare))
    yield Row.of_claim(_name(3), "nets cut the surge's spread", netted < without)
    yield Row(_name(3), "surge's spread with nets", netted, _SURGE_SPREADS[0], None, "m")
    yield Row(_name(3), "surge's spread without", without, _SURGE_SPREADS[1], None, "m")


def _findings(cases: Cases, bare: Cases, storms_of: Storms) -> Findings:
    """From every load case with nets, and from cases 1, 3 and 5 without."""
    peaks = Curve(list(cases), [_peak(case) / 1e3 for case in cases.values()])
    panel = Panel(
        "Peak in 30 min; paper: 3 h", "Load case", "Tension, kN", peaks, Curve(list(_PEAKS), list(_PEAKS.values()))
    )
    return Findings([*_offsets(cases), *_tensions(cases, storms_of), *_effect_of_nets(cases, bare)], [panel])


def _compute(bench: Bench) -> Findings:
    design = example("semi-submersible")
    cases, bare = _solve(bench, design, list(_PEAKS)), _solve(bench, design | {"nets": {}}, list(_WITHOUT_NETS))
    return _findings(cases, bare, partial(_storms, bench, design))


STUDY = Study(
    name="ding-coupled",
    title="A semi-submersible with its nets and legs, on a fitted hull",
    evidence="another solver",
    source="Ding et al. (2023), Applied Sciences 13, 12652, doi:10.3390/app132312652, Tables 8 to 12",
    set_up=(
        "The platform of `examples/semi-submersible.yaml` meets a sea of 3.5 m and 6.5 s, a current of 0.88 m/s and a "
        "gusting wind of 25.8 m/s from five directions, intact and with a leg lost. Three cases are run again without "
        f"nets. Each is one record of {_DURATION / 60:g} minutes. The worst intact case and the worst damaged one are "
        "then run as the paper's are: their peaks and spreads are means over five records of three hours."
    ),
    held_to=(
        "10 % in each mean surge and sway above 1 m, 20 % in the largest mean tension, 30 % in the largest peak and "
        "its safety factor, and the paper's rankings"
    ),
    assumed=(
        *DING_ASSUMED,
        "The nets' outlines are not given. Four walls, 80 m by 27 m in plan, run from the pontoons to the top deck, "
        "and a floor closes the opening between the pontoons at the keel. They are equivalent cables, as in the "
        "paper, but 5 to 10 m apart. The wind acts on their dry parts.",
        "The chain has 101.27 kg/m, and no friction on the seabed. A lost leg is gone before the start.",
        "Table 11's surge and sway are read as displacements of the centre of gravity.",
        "Waves and gusts have the seed 1, or the seeds 1 to 5, and statistics start after 200 s.",
    ),
    compute=_compute,
    remarks=(
        "Legs have 25 segments. Over 400 s of load cases 1 and 5, 49 segments change the loaded legs' means and peaks "
        "by under 1 %, and 16 raise the peaks of case 5 by 3 to 4 %. Cables half as far apart raise the means by up to "
        "2 % and the peaks by up to 5 %. Nets cut the surge's spread far less than in the paper."
    ),
    cause_of_miss=(
        "**The peaks are low, which is the unsafe side.** They are inside their tolerance only narrowly, and the "
        "safety factors are outside theirs. Mean tensions, heave and roll agree, but the platform sways less about its "
        "mean offset, and without nets it surges far less. The cause is not known. It may be the fitted hull, or the "
        "approximate second-order potential, which has not been checked in shallow water. The current's damping of "
        "the hull is not enough: taking it away raises the peak of load case 5 by 2 %. Mean surge misses only in "
        "oblique weather, where yaw is low too: the paper gives neither the nets' outlines nor how wind and current "
        "loads vary with heading."
    ),
    long=True,
)
