"""`seapen run`: simulate a design, with no service."""

import shutil
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from seapen_cli.output import UNSOLVED, print_json, refuse

if TYPE_CHECKING:
    from seapen import Design, RunSummary

_STAGES = {
    "compiling": "compiling: a minute or so, on first use",
    "hydrodynamics": "solving a hull, once",
    "statics": "statics",
    "stepping": "stepping",
    "finished": "finished",
}


class Integrator(StrEnum):
    explicit = "explicit"
    implicit = "implicit"


def run(
    design: Annotated[Path, typer.Argument(help="A design file, in YAML or JSON.", readable=False)],
    case: Annotated[list[str] | None, typer.Option(help="Run only this case. May be repeated.")] = None,
    integrator: Annotated[Integrator | None, typer.Option(help="By default, the cheaper for each case.")] = None,
    out: Annotated[Path | None, typer.Option(help="A folder for frames, series and statistics, in Zarr.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the summary as JSON.")] = False,
    cores: Annotated[int, typer.Option(min=1, help="A large case is stepped on two, while both are free.")] = 2,
) -> None:
    """Simulate a design's cases, and print their statistics."""
    import seapen
    from seapen.runs import select_cases
    from seapen_cli.table import print_summary

    try:
        loaded = seapen.load(design)
        select_cases(loaded, case)
    except seapen.DesignError as error:
        refuse(str(seapen.DesignError(error.problems, str(design))))
    try:
        if out is not None:
            _clear_results(out)
        summary = _run_with_progress(loaded, case, integrator, out, cores)
    except OSError as error:
        refuse(f"{error.filename or out}: results cannot be written: {error.strerror}.")

    if as_json:
        print_json(summary)
    else:
        print_summary(summary)
    for each in summary.cases:
        for warning in each.warnings:
            typer.echo(f"{'Error' if each.failure else 'Warning'} in case {each.name}: {warning}", err=True)
    if any(each.failure for each in summary.cases):
        raise typer.Exit(UNSOLVED)


def _clear_results(folder: Path) -> None:
    """Earlier results are replaced whole, so that cases of two designs never mix. Nothing else is overwritten."""
    from seapen.results.store import holds_results

    if holds_results(folder):
        shutil.rmtree(folder / "cases", ignore_errors=True)
    elif taken := [name for name in ("zarr.json", "cases") if (folder / name).exists()]:
        refuse(f"--out: {folder / taken[0]} is not from Seapen, and would be overwritten. Choose another folder.")
    folder.mkdir(parents=True, exist_ok=True)


def _run_with_progress(
    design: "Design", cases: list[str] | None, integrator: Integrator | None, out: Path | None, cores: int
) -> "RunSummary":
    from rich import progress

    import seapen
    from seapen_cli.bars import showing

    text = [progress.TextColumn(field, markup=False) for field in ("{task.description}", "{task.fields[note]}")]
    columns = text[0], progress.BarColumn(), progress.TaskProgressColumn(), progress.TimeRemainingColumn(), text[1]
    tasks: dict[str, progress.TaskID] = {}
    with showing(progress.SpinnerColumn("line", finished_text=""), *columns) as bars:

        def show(update: seapen.Progress) -> None:
            if update.case not in tasks:
                tasks[update.case] = bars.add_task(update.case, total=1.0, note="")
            share = update.simulated_s / update.total_s if update.total_s else float(update.stage == "finished")
            bars.update(tasks[update.case], completed=share, note=_STAGES[update.stage])

        return seapen.run(
            design, cases, integrator=integrator.value if integrator else None, out=out, on_progress=show, cores=cores
        )
