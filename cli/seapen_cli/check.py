"""`seapen check`: assess a design against its rule set, with no service."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from seapen_cli.exchange import save
from seapen_cli.output import FAILED, UNSOLVED, print_json, refuse, warn

if TYPE_CHECKING:
    from seapen import Design
    from seapen.assessment.local import Simulator
    from seapen.assessment.verdict import Verdict


def check(
    design: Annotated[Path, typer.Argument(help="A design file with an `assessment`.", readable=False)],
    report: Annotated[Path | None, typer.Option(help="Write the report to this .pdf.", readable=False)] = None,
    tables: Annotated[
        Path | None, typer.Option(help="Write its tables to this .xlsx, or the checks to this .csv.", readable=False)
    ] = None,
    jobs: Annotated[int | None, typer.Option(min=1, help="Processes. By default one for each core.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the verdict as JSON.")] = False,
) -> None:
    """Simulate the load cases of a design's rule set, and check every part."""
    import seapen
    from seapen.assessment.local import assess
    from seapen_cli.check_table import print_verdict

    require_writable("--report", report, (".pdf",), design)
    require_writable("--tables", tables, (".xlsx", ".csv"), design)
    try:
        loaded = seapen.load(design)
        with simulator_with_progress(jobs) as simulator:
            verdict = assess(loaded, simulator)
    except seapen.DesignError as error:
        refuse(str(seapen.DesignError(error.problems, str(design))))
    if as_json:
        print_json(verdict)
    else:
        print_verdict(verdict)
    warn(verdict.warnings)
    for reason in verdict.reasons if as_json else ():
        typer.echo(reason, err=True)
    save(_files(loaded, verdict, report, tables), source=design)
    raise typer.Exit(exit_status(verdict))


def exit_status(verdict: "Verdict") -> int:
    if verdict.still_water is None or any(case.status in ("failed", "missing") for case in verdict.cases):
        return UNSOLVED
    return 0 if verdict.verdict == "pass" else FAILED


def require_writable(option: str, path: Path | None, suffixes: tuple[str, ...], source: Path) -> None:
    """Before the cases are run, rather than after."""
    if path is None:
        return
    if path.suffix.lower() not in suffixes:
        refuse(f"{option}: {path} must end in {' or '.join(suffixes)}.")
    if os.path.isdir(path) or not os.path.isdir(path.parent) or not os.access(path.parent, os.W_OK):
        refuse(f"{option}: {path} cannot be written. Name a file in a folder that exists, and that you may write to.")
    if path.resolve() == source.resolve():
        refuse(f"{option}: {path} is the design itself. Choose another name.")


def _files(design: "Design", verdict: "Verdict", report: Path | None, tables: Path | None) -> dict[Path, bytes]:
    files = {}
    if report:
        from seapen.assessment.report.pdf import write_pdf

        files[report] = write_pdf(design, verdict)
    if tables:
        from seapen.assessment.report.sheets import write_csv, write_workbook

        files[tables] = (write_csv if tables.suffix.lower() == ".csv" else write_workbook)(design, verdict)
    return files


@contextmanager
def simulator_with_progress(jobs: int | None) -> Iterator["Simulator"]:
    from rich import progress

    from seapen.assessment.local import Simulator, StageProgress
    from seapen_cli.bars import showing

    text = [progress.TextColumn(field, markup=False) for field in ("{task.description}", "{task.fields[note]}")]
    columns = text[0], progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeElapsedColumn(), text[1]
    tasks: dict[str, progress.TaskID] = {}
    with showing(*columns) as bars:

        def show(update: StageProgress) -> None:
            if update.stage not in tasks:
                reused = f"{update.reused} computed before" if update.reused else ""
                tasks[update.stage] = bars.add_task(update.stage, total=update.total, note=reused)
            bars.update(tasks[update.stage], completed=update.finished)

        with Simulator(jobs, listener=show) as simulator:
            yield simulator
