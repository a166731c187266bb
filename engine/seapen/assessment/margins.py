"""How much a farm has in hand: by the weather's direction, and in fatigue."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from seapen.assessment.basis import Basis
from seapen.assessment.load_cases import STILL_WATER, LoadCase
from seapen.assessment.utilisation import Summaries, is_done
from seapen.assessment.verdict import Component, DirectionMargin, FatigueLife, Unchecked, label_of


def may_drift(basis: Basis) -> bool:
    """Whether the rule set lets this mooring do without a second line."""
    return bool(basis.rules.single_point_factor and basis.sole_lines)


def direction_margins(
    basis: Basis, highest: Mapping[LoadCase, Component | None], summaries: Summaries
) -> list[DirectionMargin]:
    """`highest` has every intact and accident case, with its most utilised part."""
    by_bearing: dict[float, list[LoadCase]] = defaultdict(list)
    for case in highest:
        if case.weather:
            by_bearing[case.weather.bearing % 360.0].append(case)
    margins = []
    for bearing, cases in sorted(by_bearing.items()):
        rows = [row for case in cases if (row := highest[case])]
        top, intact = _top(rows), _top(row for row in rows if row.limit_state == "ultimate")
        runs = [STILL_WATER, *(run for case in cases if not case.adrift for run in case.runs)]
        margins.append(
            DirectionMargin(
                bearing=bearing,
                utilisation=top.utilisation if top else None,
                intact=intact.utilisation if intact else None,
                part=label_of(top) if top else None,
                complete=all(is_done(run.name, summaries) for run in runs),
                adrift=any(case.adrift for case in cases) and not may_drift(basis),
            )
        )
    return margins


def shortest_life(basis: Basis, rows: Sequence[Unchecked]) -> FatigueLife | None:
    """Damage grows in step with time, so a life is the design life over its utilisation."""
    lines, fatigue = [row for row in rows if row.check == "fatigue"], basis.assessment.fatigue
    checked = [row for row in lines if isinstance(row, Component)]
    if fatigue is None or (top := _top(checked)) is None:
        return None
    return FatigueLife(
        years=fatigue.life / top.utilisation if top.utilisation > 1e-30 else None,
        design_life=fatigue.life,
        part=label_of(top),
        unchecked=len(lines) - len(checked),
    )


def _top(rows: Iterable[Component]) -> Component | None:
    return max(rows, key=lambda row: row.utilisation, default=None)
