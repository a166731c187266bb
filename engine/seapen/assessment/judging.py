"""From the results of every case to the verdict."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from math import isfinite
from typing import Literal

from seapen.assessment.accidents import accident_cases
from seapen.assessment.basis import Basis
from seapen.assessment.fatigue import Cycles
from seapen.assessment.line_fatigue import fatigue_rows
from seapen.assessment.load_cases import STILL_WATER, LoadCase
from seapen.assessment.margins import direction_margins, may_drift, shortest_life
from seapen.assessment.utilisation import Demand, Summaries, demands, governing, is_done
from seapen.assessment.verdict import (
    AssessedCase,
    CaseWeather,
    Component,
    GoverningOffset,
    Method,
    Unchecked,
    Verdict,
    label_of,
)
from seapen.assessment.weather import site_warnings
from seapen.design.schema import Design
from seapen.version import __version__

_NAMED_AT_MOST = 10
_NOTABLE_UPLIFT = 0.05  # of an anchor's load


def judge(design: Design, summaries: Summaries, cycles: Mapping[str, Cycles] | None = None) -> Verdict:
    basis, cycles = Basis(design), cycles or {}
    accidents = accident_cases(basis, summaries)
    every = [*basis.intact, *accidents, *basis.fatigue]
    rows = [_row(each) for cases in (basis.intact, accidents) for each in governing(basis, cases, summaries).values()]
    rows += fatigue_rows(basis, cycles)
    components = sorted((row for row in rows if isinstance(row, Component)), key=lambda row: -row.utilisation)
    highest = {case: _most_utilised(basis, case, summaries) for case in (*basis.intact, *accidents)}
    cases = [
        AssessedCase(
            name=run.name,
            limit_state=case.limit_state,
            status=_status(case, run.name, summaries, cycles),
            utilisation=top.utilisation if (top := highest.get(case)) else None,
            weather=CaseWeather.model_validate(case.weather._asdict()) if case.weather else None,
        )
        for case in every
        for run in case.runs
    ]
    gaps, failures = list(_gaps(basis, cases, rows, summaries)), list(_failures(basis, accidents, components))
    still = summaries[STILL_WATER.name] if is_done(STILL_WATER.name, summaries) else None
    return Verdict(
        verdict="incomplete" if gaps else "fail" if failures else "pass",
        standard=basis.rules.name,
        reasons=gaps + failures,
        cases=cases,
        components=components,
        unchecked=[row for row in rows if not isinstance(row, Component)],
        still_water={name: line.peak_tension for name, line in still.lines.items()} if still else None,
        warnings=[*_warnings(basis, rows), *_case_warnings(every, summaries)],
        engine_version=__version__,
        design_hash=design_hash(design),
        directions=direction_margins(basis, highest, summaries),
        fatigue_life=shortest_life(basis, rows),
        method=_method(basis),
        offsets=_offsets([*components, *rows], summaries),
    )


def design_hash(design: Design) -> str:
    """Comments, layout and the order of keys do not count, nor does a default that is spelt out."""
    return sha256(
        json.dumps(design.model_dump(mode="json", exclude_defaults=True), sort_keys=True).encode()
    ).hexdigest()


def _method(basis: Basis) -> Method | None:
    given = basis.assessment
    if not any(case.weather and case.weather.hs for case in basis.intact):
        return None
    if given.frequency_domain:
        return "dynamic_offsets" if given.frequency_domain == "dynamic" else "quasi_static_offsets"
    return "irregular" if given.irregular else "design_wave"


def _offsets(rows: Sequence[Unchecked], summaries: Summaries) -> list[GoverningOffset]:
    """A line of several types takes the case of its first row."""
    cases = {(row.limit_state, row.name): row.case for row in reversed(rows) if row.check == "line"}
    found = [
        GoverningOffset(**dict(hull.offsets.lines[line]), line=line, limit_state=state, case=case)
        for (state, line), case in cases.items()
        for hull in summaries[case].hulls.values()
        if hull.offsets
    ]
    return sorted(found, key=lambda each: (each.limit_state != "ultimate", -each.quasi_static_tension))


def _row(demand: Demand) -> Unchecked:
    part = demand.part
    row = Unchecked(
        name=part.name,
        type=part.type,
        check=part.check,
        section=part.section,
        limit_state=demand.case.limit_state,
        case=demand.run,
        load=demand.load,
        unit=part.unit,
        required_capacity=demand.required,
    )
    if part.capacity is None or demand.required is None:
        return row
    return Component(**dict(row), capacity=part.capacity, utilisation=demand.required / part.capacity)


def _most_utilised(basis: Basis, case: LoadCase, summaries: Summaries) -> Component | None:
    pairs = ((each.required, each.part.capacity, each) for each in demands(basis, case, summaries))
    shares = [(needs / has, each) for needs, has, each in pairs if needs is not None and has]
    row = _row(max(shares, key=lambda pair: pair[0])[1]) if shares else None
    return row if isinstance(row, Component) else None


def _status(
    case: LoadCase, run: str, summaries: Summaries, cycles: Mapping[str, Cycles]
) -> Literal["done", "failed", "missing", "adrift"]:
    if case.adrift:
        return "adrift"
    if run not in summaries or (case.limit_state == "fatigue" and is_done(run, summaries) and run not in cycles):
        return "missing"
    return summaries[run].status


def _gaps(basis: Basis, cases: Sequence[AssessedCase], rows: Sequence[Unchecked], results: Summaries) -> Iterator[str]:
    unsolved = [case.name for case in cases if case.status in ("failed", "missing")]
    if not is_done(STILL_WATER.name, results):
        unsolved.insert(0, STILL_WATER.name)
    for name in unsolved[:_NAMED_AT_MOST]:
        failure = results[name].failure if name in results else None
        yield f"Case {name} could not be solved: {failure.message}" if failure else f"Case {name} has no result."
    if len(unsolved) > _NAMED_AT_MOST:
        yield f"{len(unsolved) - _NAMED_AT_MOST} more cases have no result."
    if unsolved:
        return
    checked = [row for row in rows if isinstance(row, Component)]
    if not all(isfinite(row.utilisation) for row in checked):
        yield "A utilisation is not a finite number."
    for state in dict.fromkeys(row.limit_state for row in rows):
        lines = [row for row in rows if row.limit_state == state and row.check in ("line", "fatigue")]
        if lines and not any(isinstance(row, Component) for row in lines):
            need = "a curve in `fatigue.curves`" if state == "fatigue" else "a `breaking_load`"
            yield f"No line could be checked in the {state} limit state. Give the line types {need}."
            return
    if not checked:
        yield "No part has a stated capacity, so nothing was checked."
    elif not basis.intact and basis.assessment.limit_states != ["fatigue"] * len(basis.assessment.limit_states):
        yield "There is no intact case. Give `site.extremes`, or name a case with no break."


def _failures(basis: Basis, accidents: Sequence[LoadCase], components: Sequence[Component]) -> Iterator[str]:
    if not may_drift(basis):
        for case in accidents:
            if case.adrift:
                yield f"Case {case.name} sets the structure adrift: nothing else holds it."
    over = [row for row in components if row.utilisation > 1.0]
    for row in over[:_NAMED_AT_MOST]:
        yield f"{label_of(row)} has a utilisation of {row.utilisation:.3f} in {row.case}."
    if len(over) > _NAMED_AT_MOST:
        yield f"{len(over) - _NAMED_AT_MOST} more checks are over 1."


def _warnings(basis: Basis, rows: Sequence[Unchecked]) -> Iterator[str]:
    rules, given = basis.rules, basis.assessment
    if basis.intact:
        combinations = rules.combinations + (rules.accident_combinations if basis.has_accidents else [])
        yield from site_warnings(basis.design.site.extremes, rules, combinations)
    if bare := sorted({row.type for row in rows if row.check == "line" and not isinstance(row, Component)}):
        yield f"Lines of these types are not checked, for want of a breaking load or a factor: {', '.join(bare)}."
    if rules.single_point_factor and basis.sole_lines:
        yield (
            f"The loss of {basis.sole_lines[0]} sets the structure adrift. The rule set allows that, with its factors "
            f"raised by {rules.single_point_factor.value:g}, only where no major harm would follow."
        )
    pulls = {row.name: row.load for row in rows if row.check == "anchor" and row.limit_state == "ultimate"}
    lifted = [
        row.name
        for row in rows
        if (row.check, row.limit_state) == ("anchor_uplift", "ultimate")
        and (row.load or 0.0) > _NOTABLE_UPLIFT * (pulls[row.name] or 0.0)
    ]
    if lifted and given.limits.anchor_uplift is None:
        yield (
            f"{len(lifted)} of {len(pulls)} anchors are pulled upward when intact, such as {lifted[0]}. A drag "
            "anchor's holding power is for a pull along the bed; set `limits.anchor_uplift` to check it."
        )
    if given.fatigue and (share := sum(cell.share for cell in given.fatigue.sea_states)) < 0.995:
        yield f"The fatigue sea states cover {share:.1%} of the time. The rest is taken as calm."


def _case_warnings(cases: Sequence[LoadCase], summaries: Summaries) -> Iterator[str]:
    """Each once, with the labels of its cases. What an accident cuts loose is left out of its checks anyway."""
    labels: dict[str, dict[str, None]] = defaultdict(dict)
    for case in cases:
        for run in (run for run in case.runs if is_done(run.name, summaries)):
            for warning in summaries[run.name].warnings:
                if not warning.startswith("The broken lines set"):
                    labels[warning][case.name.partition(" ")[0]] = None
    for warning, where in labels.items():
        yield f"{', '.join(where)}: {warning}"
