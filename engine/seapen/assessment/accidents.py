"""Which accidents to simulate, chosen from the results of the intact cases."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, Literal, NamedTuple

import numpy as np

from seapen.assessment.basis import Basis
from seapen.assessment.load_cases import Condition, LoadCase, is_quasi_static, own_cases, runs_of, title, weather_keys
from seapen.assessment.parts import line_ends_at
from seapen.assessment.rules import value_of
from seapen.assessment.settling import settling_time
from seapen.assessment.utilisation import Demand, Summaries, governing, is_done
from seapen.assessment.weather import weather_of
from seapen.design.assessment import Assessment
from seapen.design.cases import Break, Case

_MOST_FREE_LINES = 12  # up to so many, each is broken in turn
_BREAKS_AT = 0.97  # of the line's intact peak, so that it parts when the most is asked of it
_TRANSITION = 60.0  # s followed after the latest moment of a break


class _Accident(NamedTuple):
    description: str
    storm: LoadCase
    lines: list[str]
    flooded: dict[str, float]


def accident_cases(basis: Basis, summaries: Summaries) -> list[LoadCase]:
    if not basis.has_accidents:
        return []
    worst = list(governing(basis, basis.intact, summaries).values())
    lines = list(_lost_lines(basis, worst))
    found: list[LoadCase] = []

    def add(description: str, storm: LoadCase, condition: Condition, keys: list[dict[str, Any]]) -> None:
        name = title("A", len(found) + 1, description)
        runs = runs_of(name, keys)
        adrift = basis.redundancy.sets_adrift(runs[0].breaks)
        quasi_static = is_quasi_static(runs[0], storm.weather)
        found.append(LoadCase(name, "accident", condition, runs, storm.weather, quasi_static, adrift))

    for accident in (*lines, *_lost_plates(basis, worst), *_punctures(basis, worst)):
        breaks = {line: _taken_out(basis, line) for line in accident.lines}
        for storm in _storms(basis, basis.assessment, accident.storm, accident.lines):
            keys = [dict(run) | {"breaks": breaks, "flooded": accident.flooded} for run in storm.runs]
            add(f"{accident.description}, in {storm.name}", storm, "damaged", keys)
    # Where the rules give the transition no factors of its own, it is followed for the most loaded line alone.
    held = [accident for accident in lines if not set(accident.lines) & set(basis.sole_lines)]
    # Offsets cannot follow a break. Where the rules ask for it, the design wave does.
    method = basis.assessment.model_copy(update={"frequency_domain": None} if basis.rules.transient else {})
    for accident in held if basis.rules.transient else held[:1]:
        [line] = accident.lines
        for storm in _storms(basis, method, accident.storm, []):
            if not (is_quasi_static(storm.runs[0], storm.weather) or storm.runs[0].offsets):
                keys = [_breaking(run, line, _upper_end(basis, line), summaries) for run in storm.runs]
                add(f"{line} breaking, in {storm.name}", storm, "transient", keys)
    for case in own_cases(basis.design, basis.assessment, damaged=True):
        # A timed break that is followed to the new equilibrium is both, so it takes the stricter factors.
        add(case.name, LoadCase("", "accident", "damaged", (case,)), "damaged", [dict(case)])
    return found


def _storms(basis: Basis, method: Assessment, intact: LoadCase, lost: list[str]) -> Iterator[LoadCase]:
    """The intact case's weather, by its label, or the rule set's weather for accidents from the same sector."""
    rules, before, label = basis.rules, intact.weather, intact.name.partition(" ")[0]
    if before is None:
        yield replace(intact, name=label)
        return
    extremes, settling = basis.design.site.extremes, settling_time(basis.model, before.bearing, lost)
    milder = [
        weather_of(extremes, before.sector, rules, years, before.swell, before.tide, intact=False)
        for years in rules.accident_combinations
    ]
    for weather in milder or [before]:
        name = f"weather {weather.description}" if milder else label
        runs = runs_of(name if milder else intact.name, weather_keys(weather, rules, method, settling))
        yield replace(intact, name=name, weather=weather, runs=runs)


def _breaking(run: Case, line: str, end: Literal["a", "b"], summaries: Summaries) -> dict[str, Any]:
    """Near the peak that the same run had intact, or failing that, when that run ended."""
    tension = None
    if run.duration and is_done(run.name, summaries):
        peak = getattr(summaries[run.name].lines[line], f"tension_{end}").max
        tension = round(_BREAKS_AT * peak, 1) or None  # rounded, so that the last digits do not make it a new case
    return dict(run) | {
        "breaks": {line: Break(end=end, time=run.simulated_time, tension=tension)},
        "settle": run.ramp_time,
        "duration": max(run.simulated_time - run.ramp_time, 0.0) + _TRANSITION,
    }


def _by_load(demands: Iterable[Demand]) -> list[Demand]:
    # Rounded, so that mirror images are ranked by their names and not by the last digit.
    return sorted(demands, key=lambda demand: (-float(f"{demand.load:.6g}"), demand.part.name))


def _lost_lines(basis: Basis, worst: list[Demand]) -> Iterator[_Accident]:
    """The most loaded first."""
    lines = basis.model.parts.lines
    ranked: dict[str, Demand] = {}
    for demand in _by_load(each for each in worst if each.part.check == "line"):
        ranked.setdefault(demand.part.name, demand)
    chosen = {*basis.assessment.broken_lines, *basis.sole_lines}
    chosen |= set([name for name in ranked if name in basis.design.lines][:_MOST_FREE_LINES])
    for role in ("leg", "frame", "bridle"):
        chosen |= set([name for name in ranked if lines[name].role == role][:1])
    legs = [name for name in ranked if lines[name].role == "leg"]
    if legs:  # and the leg that holds position the other way: the most loaded across the first
        chosen |= set([name for name in legs if _axis(name) != _axis(legs[0])][:1])
    for name in (name for name in ranked if name in chosen):
        storms = [ranked[name].case]
        if name in basis.design.lines and name not in basis.sole_lines:
            # A line that is lightly loaded itself may be what shares the worst storm with the most loaded one.
            storms.append(next(iter(ranked.values())).case)
        for storm in dict.fromkeys(storms):
            yield _Accident(f"{name} broken", storm, [name], {})


def _axis(leg: str) -> bool:
    return leg.rpartition(".")[2][:1] in ("W", "E")


def _taken_out(basis: Basis, name: str) -> Break:
    """A loose end that streams in the current holds nothing, and may have no equilibrium. So the whole line goes,
    unless something else hangs from it, as a crop does from a backbone."""
    line = basis.model.parts.lines[name]
    others = np.delete(basis.model.bars["nodes"], line.bars, axis=0)
    return Break(end=_upper_end(basis, name) if np.isin(others, line.nodes[1:-1]).any() else "both")


def _upper_end(basis: Basis, name: str) -> Literal["a", "b"]:
    """Where its tension is highest; and it then sinks away from the structure, whichever end is called a."""
    line = basis.model.parts.lines[name]
    a, b = basis.model.nodes["position"][[line.nodes[0], line.nodes[-1]], 2]
    return "a" if a > b + 1e-6 else "b"


def _lost_plates(basis: Basis, worst: list[Demand]) -> Iterator[_Accident]:
    """Its buoy and its lines go with it."""
    for demand in _by_load(each for each in worst if each.part.check == "plate")[:1]:
        lines = [line for line, _ in line_ends_at(basis.model)[demand.part.node]]
        yield _Accident(f"{demand.part.name} lost", demand.case, lines, {})


def _punctures(basis: Basis, worst: list[Demand]) -> Iterator[_Accident]:
    cages = {f"{name}.collar": name for name in basis.model.parts.cages}
    for demand in _by_load(each for each in worst if each.part.check == "stress" and each.part.name in cages)[:1]:
        cage = cages[demand.part.name]
        tubes = sum(tube.cage == cage and tube.role == "collar" for tube in basis.model.parts.tubes)
        share = min(value_of(basis.rules.flooded_share, 1.0), 1.0 / max(tubes, 1))
        yield _Accident(f"collar of {cage} punctured", demand.case, [], {cage: share})
    parts = basis.model.parts
    hollow = {beam for frame in parts.frames.values() for beam in frame.beams if parts.beams[beam].bore > 0.0}
    for demand in _by_load(each for each in worst if each.part.check == "stress" and each.part.name in hollow)[:1]:
        share = value_of(basis.rules.flooded_share, 1.0)
        yield _Accident(f"{demand.part.name} punctured", demand.case, [], {demand.part.name: share})
