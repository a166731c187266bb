"""A verdict or a study, for a terminal."""

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from seapen.assessment.report.figures import in_unit, usage, worst_of_each_type
from seapen.assessment.studies.sensitivity import Sensitivity
from seapen.assessment.verdict import Component, Verdict, label_of

_STYLES = {"pass": "bold green", "fail": "bold red", "incomplete": "bold yellow"}


def print_verdict(verdict: Verdict) -> None:
    console = Console()
    heading = f"\n{verdict.verdict.upper()} against {verdict.standard}, in {len(verdict.cases)} cases"
    console.print(Text(heading, style=_STYLES[verdict.verdict]))
    for reason in verdict.reasons:
        console.print(Text(reason), soft_wrap=True)
    table = Table(box=box.SIMPLE_HEAD, caption="The worst of each type and limit state. --json has every part.")
    table.add_column("Part", overflow="fold")
    table.add_column("Case", no_wrap=True)
    for column in ("Load", "Needs", "Has", "Utilisation"):
        table.add_column(column, justify="right", no_wrap=True)
    for row in (*worst_of_each_type(verdict.components), *worst_of_each_type(verdict.unchecked)):
        checked = [in_unit(row.capacity, row.unit), usage(row.utilisation)] if isinstance(row, Component) else None
        loads = in_unit(row.load, row.unit), in_unit(row.required_capacity, row.unit)
        style = "red" if isinstance(row, Component) and row.utilisation > 1.0 else None
        case = row.case.partition(" ")[0]
        table.add_row(Text(label_of(row)), case, *loads, *(checked or ["", "unchecked"]), style=style)
    console.print(table)


def print_sensitivity(study: Sensitivity) -> None:
    table = Table(box=box.SIMPLE_HEAD)
    table.add_column("Variation", overflow="fold")
    for column in ("Tension", "Stress"):
        table.add_column(column, justify="right", no_wrap=True)
    for effect in study.variations:
        absent = "not solved" if effect.failure else ""
        changes = (absent if change is None else f"{100 * change:+.1f} %" for change in (effect.tension, effect.stress))
        table.add_row(Text(effect.name), *changes)
    Console().print(table)
