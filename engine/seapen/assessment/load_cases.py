"""The load cases of the intact structure, and of fatigue."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import cos, sin
from typing import Any, Literal

from seapen.assessment.extreme_loads import characteristic_offset
from seapen.assessment.settling import settling_time
from seapen.assessment.weather import Weather, conditions, intact_weather, jonswap
from seapen.design.assessment import Assessment, LimitState
from seapen.design.cases import Case
from seapen.design.rules import RuleSet
from seapen.design.schema import Design
from seapen.errors import design_error
from seapen.limits import MOST_CASES
from seapen.model.mesh import Model

Condition = Literal["intact", "damaged", "transient"]

STILL_WATER = Case(name="still water")
_LONGEST_TITLE = 180  # leaves room for a seed in a name


@dataclass(frozen=True, eq=False)
class LoadCase:
    """One case, or the seeds of one. Its name starts with a short label, such as U12."""

    name: str
    limit_state: LimitState
    condition: Condition
    runs: tuple[Case, ...]
    weather: Weather | None = None
    quasi_static: bool = False
    adrift: bool = False
    """Its breaks set the structure adrift, so there is nothing to simulate."""


def runs_of(name: str, keys: list[dict[str, Any]]) -> tuple[Case, ...]:
    if len(keys) == 1:
        return (Case.model_validate(keys[0] | {"name": name}),)
    return tuple(Case.model_validate(each | {"name": f"{name}, seed {k}"}) for k, each in enumerate(keys, start=1))


def is_quasi_static(run: Case, weather: Weather | None) -> bool:
    """A sector with no waves has no dynamics to miss, so its statics is not a quasi-static analysis."""
    return run.offsets == "quasi_static" if run.offsets else not (weather or run.duration)


def title(letter: str, number: int, description: str) -> str:
    return f"{letter}{number} {description}"[:_LONGEST_TITLE].rstrip()


def weather_keys(weather: Weather, rules: RuleSet, assessment: Assessment, settling: float) -> list[dict[str, Any]]:
    seeds = range(1, assessment.irregular.seeds + 1) if assessment.irregular and weather.hs else [None]
    return [conditions(weather, rules, assessment, seed, settling) for seed in seeds]


def own_cases(design: Design, assessment: Assessment, damaged: bool) -> Iterator[Case]:
    return (c for c in design.cases if c.name in assessment.cases and bool(c.breaks or c.flooded) == damaged)


def intact_cases(design: Design, model: Model, assessment: Assessment, rules: RuleSet) -> list[LoadCase]:
    found: list[LoadCase] = []

    def add(description: str, keys: list[dict[str, Any]], weather: Weather | None = None) -> None:
        name = title("U", len(found) + 1, description)
        runs = runs_of(name, keys)
        found.append(LoadCase(name, "ultimate", "intact", runs, weather, is_quasi_static(runs[0], weather)))

    storms = intact_weather(design.site.extremes, rules, assessment.tides)
    seeds = assessment.irregular.seeds if assessment.irregular else 1
    others = len(assessment.offsets) * len(set(assessment.tides)) + len(assessment.cases)
    others += len(assessment.fatigue.sea_states) if assessment.fatigue else 0
    if (count := sum(seeds if weather.hs else 1 for weather in storms) + others + 1) > MOST_CASES:
        message = f"makes {count:,} cases, which is more than the limit of {MOST_CASES:,}."
        raise design_error(("assessment",), f"{message} Use fewer sectors, tides or seeds.")
    settling = {bearing: settling_time(model, bearing) for bearing in {weather.bearing for weather in storms}}
    for weather in storms:
        keys = weather_keys(weather, rules, assessment, settling[weather.bearing])
        add(weather.description, keys, weather)
    for offset in assessment.offsets:
        size, heading = characteristic_offset(offset), offset.direction.heading
        motions = {point: {"offset": (size * cos(heading), size * sin(heading), 0.0)} for point in offset.points}
        for tide in dict.fromkeys(assessment.tides):
            # The fairleads are on a floater, which rises with the tide.
            risen = {point: {"offset": (*motion["offset"][:2], tide)} for point, motion in motions.items()}
            add(f"offset {size:.3g} m" + (f", tide {tide:+g} m" if tide else ""), [{"motions": risen, "tide": tide}])
    for case in own_cases(design, assessment, damaged=False):
        add(case.name, [dict(case)])
    return found


def fatigue_cases(assessment: Assessment) -> list[LoadCase]:
    """One for each cell of the scatter table, in its order."""
    found = []
    for number, cell in enumerate(assessment.fatigue.sea_states if assessment.fatigue else [], start=1):
        assert assessment.fatigue
        name = title("F", number, f"from {cell.from_:g}, Hs {cell.hs:g} m, Tp {cell.tp:g} s")
        keys = jonswap(cell.hs, cell.tp, cell.from_, number, assessment.fatigue.duration)
        keys["frame_interval"] = assessment.fatigue.duration  # its series are stored to be counted; frames are not used
        if cell.current:
            direction = {"from": cell.from_}
            keys["current"] = {"speed": cell.current, "direction": direction, "profile": assessment.current_profile}
        found.append(LoadCase(name, "fatigue", "intact", runs_of(name, [keys])))
    return found
