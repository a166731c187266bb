"""The report's tables, which the PDF and the workbook share. A number keeps its value beside the way it is shown."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from seapen.assessment.basis import Basis
from seapen.assessment.report.figures import SHOWN_AS, figure, usage
from seapen.assessment.rules import Stated, stated_values
from seapen.assessment.verdict import Component, Unchecked, Verdict
from seapen.design.windage import Coefficient
from seapen.formats.parts_list.items import parts_of, totals_of


class Figure(NamedTuple):
    value: float
    shown: str


Cell = str | Figure


class Table(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: list[list[Cell]]
    flagged: Sequence[int] = ()
    """Rows that the reader must not miss."""


CHECKS = {
    "line": "tension",
    "shackle": "shackle",
    "plate": "plate",
    "anchor": "anchor",
    "stress": "stress",
    "net": "twine",
    "flotation": "weight",
    "crop": "load at its top",
    "volume_loss": "volume loss",
    "buoy_submergence": "draft / height",
    "anchor_uplift": "uplift",
    "excursion": "excursion",
    "fatigue": "damage",
}
_METHODS = {
    "design_wave": "A design wave, in the time domain",
    "irregular": "Irregular seas, in the time domain",
    "quasi_static_offsets": "Offsets in the frequency domain, with quasi-static tensions",
    "dynamic_offsets": "Offsets in the frequency domain, with dynamic tensions",
}


def label(case: str) -> str:
    return case.partition(" ")[0]


def _measured(value: float | None, size: float = 1.0) -> Cell:
    return "" if value is None else Figure(value / size, figure(value / size))


def _given(value: float | None) -> Cell:
    return "" if value is None else Figure(value, f"{value:.4g}")


def _part(row: Unchecked) -> list[Cell]:
    size, symbol = SHOWN_AS[row.unit]
    name = f"{row.name}, section {row.section}" if row.section else row.name
    loads = _measured(row.load, size), _measured(row.required_capacity, size)
    return [name, row.type, CHECKS[row.check], row.limit_state, label(row.case), symbol, *loads]


_PART_COLUMNS = ("Part", "Type", "Check", "Limit state", "Case", "Unit", "Load", "Needs")


def checks(title: str, rows: Sequence[Component]) -> Table:
    cells = [
        [*_part(row), _measured(row.capacity, SHOWN_AS[row.unit][0]), Figure(row.utilisation, usage(row.utilisation))]
        for row in rows
    ]
    over = [number for number, row in enumerate(rows) if row.utilisation > 1.0]
    return Table(title, (*_PART_COLUMNS, "Has", "Utilisation"), cells, over)


def unchecked(rows: Iterable[Unchecked]) -> Table:
    return Table("Unchecked", _PART_COLUMNS, [_part(row) for row in rows])


def extremes(basis: Basis) -> Table:
    sectors = basis.design.site.extremes
    headings = {"current": "Current, m/s", "hs": "Hs, m", "tp": "Tp, s", "wind": "Wind, m/s"}
    headings |= {"swell_hs": "Swell Hs, m", "swell_tp": "Swell Tp, s"}
    keys = [key for key in headings if any(getattr(sector, key) for sector in sectors)]
    rows = [
        [_given(sector.from_), _given(years), *(_given(getattr(sector, key).get(years)) for key in keys)]
        for sector in sectors
        for years in sorted({years for key in keys for years in getattr(sector, key)})
    ]
    return Table("Extremes", ["From, degrees", "Return period, y", *(headings[key] for key in keys)], rows)


def parts(basis: Basis) -> Table:
    rows: list[list[Cell]] = []
    for item in totals_of(parts_of(basis.design)):
        kind, _, unit = item.strength_kind.rpartition(", ")
        size, symbol = (1e6, "MPa") if unit == "Pa" else (1e3, "kN")
        rating = f"{kind}, {symbol}" if item.strength else ""
        quantity = _given(item.quantity) if item.unit == "each" else _measured(item.quantity)
        rows.append(
            [item.group, item.type, item.description, quantity, item.unit, _measured(item.strength, size), rating]
        )
    return Table("Parts", ("Group", "Type", "Description", "Quantity", "Unit", "Strength", "Strength is"), rows)


def used_values(basis: Basis) -> list[Stated]:
    """Without the values of methods that this assessment does not use."""
    given, breaks_in_time = basis.assessment, basis.has_accidents and basis.rules.transient
    unused = {
        "fatigue": not given.fatigue,
        "extreme_quantile": not given.irregular,
        "wave_height_ratio": bool(given.irregular or (given.frequency_domain and not breaks_in_time)),
        "materials.knotted_or_used": not given.knotted_or_used,
        "flooded_share": not (basis.has_accidents and basis.model.parts.cages),
        "twine_growth": bool(basis.design.site.growth) or not basis.model.has_netting,
    }
    skipped = tuple(key for key, is_unused in unused.items() if is_unused)
    return [each for each in stated_values(basis.rules) if not each.key.startswith(skipped)]


def rule_values(basis: Basis) -> Table:
    values = used_values(basis)
    rows: list[list[Cell]] = [[v.meaning, v.value, "yes" if v.confirmed else "no", v.source] for v in values]
    return Table("Rule values", ("Meaning", "Value", "Confirmed", "Source"), rows + _wind_coefficients(basis))


def _wind_coefficients(basis: Basis) -> list[list[Cell]]:
    used: dict[tuple[str, Coefficient], None] = {}
    for name, body in basis.design.bodies.items():
        if (wind := body.wind) and wind.parts and wind.rules:
            for part in wind.parts:
                meanings = f"the shape {part.shape}", f"a height of {part.height:g} m"
                for meaning, each in zip(meanings, part.coefficients(wind.rules), strict=True):
                    used[f"Wind on {name}, by {wind.rules}: coefficient of {meaning}", each] = None
    return [[meaning, f"{each.value:g}", "yes" if each.confirmed else "no", each.source] for meaning, each in used]


def cases(verdict: Verdict) -> Table:
    rows: list[list[Cell]] = []
    for case in verdict.cases:
        weather = case.weather
        values = (weather.current, weather.hs, weather.tp, weather.wind) if weather else (None,) * 4
        worst = "" if case.utilisation is None else Figure(case.utilisation, usage(case.utilisation))
        rows.append([label(case.name), case.name.partition(" ")[2], *map(_given, values), case.status, worst])
    columns = ("Case", "Description", "Current, m/s", "Hs, m", "Tp, s", "Wind, m/s", "Status", "Utilisation")
    return Table("Cases", columns, rows, [k for k, case in enumerate(verdict.cases) if case.status != "done"])


def line_loads(basis: Basis, verdict: Verdict) -> Table:
    """The largest in each kind of line."""
    roles = {name: line.role for name, line in basis.model.parts.lines.items()}
    lines = [row for row in (*verdict.components, *verdict.unchecked) if row.check == "line"]
    rows: list[list[Cell]] = []
    for role in dict.fromkeys(roles.values()):
        still = [tension for name, tension in (verdict.still_water or {}).items() if roles[name] == role]
        cells = ["other line" if role == "line" else role, _measured(max(still, default=None), 1e3)]
        for state in ("ultimate", "accident"):
            found = [row for row in lines if (roles[row.name], row.limit_state) == (role, state)]
            row = max(found, key=lambda row: row.load or 0.0, default=None)
            cells += [_measured(row.load, 1e3), f"{row.name}, {label(row.case)}"] if row else ["", ""]
        rows.append(cells)
    return Table("Line loads", ("Lines", "Still water, kN", "Intact, kN", "Where", "Accident, kN", "Where"), rows)


def offsets(verdict: Verdict) -> Table:
    rows: list[list[Cell]] = [
        [
            each.line,
            label(each.case),
            *map(_measured, (each.slow_std, each.slow_period, each.wave_std, each.wave_period, each.reach)),
            *(_measured(load, 1e3) for load in (each.mean_tension, each.quasi_static_tension, each.dynamic_tension)),
        ]
        for each in verdict.offsets
    ]
    motions = "Slow, m", "Its period, s", "Wave, m", "Its period, s", "Offset, m"
    return Table("Offsets", ("Line", "Case", *motions, "Mean, kN", "Quasi-static, kN", "Dynamic, kN"), rows)


def identity(basis: Basis, verdict: Verdict) -> list[list[Cell]]:
    method: list[list[Cell]] = [["Waves", _METHODS[verdict.method]]] if verdict.method else []
    return [
        ["Design", basis.design.name],
        ["Rule set", basis.rules.name + (f": {basis.rules.title}" if basis.rules.title else "")],
        ["Limit states", ", ".join(dict.fromkeys(case.limit_state for case in verdict.cases))],
        *method,
        ["Engine", f"Seapen {verdict.engine_version}"],
        ["Design hash, SHA-256", verdict.design_hash],
    ]
