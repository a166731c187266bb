"""`seapen size` and `seapen sensitivity`: studies over variants of a design."""

from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from seapen_cli.check import exit_status, require_writable, simulator_with_progress
from seapen_cli.exchange import save
from seapen_cli.output import UNSOLVED, print_json, refuse, warn


def size(
    design: Annotated[Path, typer.Argument(help="A design file with an `assessment`.", readable=False)],
    output: Annotated[Path, typer.Option("--output", "-o", help="The sized design: .yaml or .json.", readable=False)],
) -> None:
    """Find the lightest catalogue ropes and chains that pass, each choice confirmed by a full assessment."""
    import seapen
    from seapen.assessment.local import assess
    from seapen.assessment.studies.sizing import size_lines
    from seapen.formats.design_text import as_json, as_yaml
    from seapen_cli.check_table import print_verdict

    require_writable("--output", output, (".yaml", ".yml", ".json"), design)
    try:
        loaded, rounds = seapen.load(design), count(1)
        with simulator_with_progress(None) as simulator:
            sized = size_lines(loaded, lambda each: assess(each, simulator, f"round {next(rounds)}, "))
    except seapen.DesignError as error:
        refuse(str(seapen.DesignError(error.problems, str(design))))
    for name, kind in sized.design.line_types.items():
        if kind.catalogue:
            before = loaded.line_types[name].catalogue
            typer.echo(f"{name}: {kind.catalogue}, " + ("as before" if before == kind.catalogue else f"was {before}"))
    print_verdict(sized.verdict)
    warn([*sized.notes, *sized.verdict.warnings])
    as_text = as_json if output.suffix.lower() == ".json" else as_yaml
    save({output: as_text(sized.design.model_dump(mode="json", exclude_unset=True)).encode()}, source=design)
    raise typer.Exit(exit_status(sized.verdict))


def sensitivity(
    design: Annotated[Path, typer.Argument(help="A design file.", readable=False)],
    study: Annotated[Path, typer.Argument(help="A file of variations.", readable=False)],
    chart: Annotated[Path | None, typer.Option(help="A tornado chart: .png, .svg or .pdf.", readable=False)] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the changes as JSON.")] = False,
) -> None:
    """Vary one thing at a time, and show how the largest tension and stress change."""
    import seapen
    from seapen.assessment.studies import sensitivity as studies
    from seapen_cli.check_table import print_sensitivity

    require_writable("--chart", chart, (".png", ".svg", ".pdf"), design)
    try:
        loaded = seapen.load(design)
    except seapen.DesignError as error:
        refuse(str(error))
    try:
        content = study.read_bytes()
    except OSError as error:
        refuse(f"{study}: cannot be read: {error.strerror}.")
    try:
        wanted = studies.read_study(content)
        with simulator_with_progress(None) as simulator:
            found = studies.sensitivity(loaded, wanted, simulator.summaries)
    except seapen.DesignError as error:
        refuse(str(seapen.DesignError(error.problems, str(study))))
    if as_json:
        print_json(found)
    else:
        print_sensitivity(found)
    failures = [f"{each.name}: {each.failure}" for each in found.variations if each.failure]
    warn(failures)
    if chart:
        from seapen.assessment.studies.tornado import tornado

        save({chart: tornado(found, chart.suffix.lower()[1:])}, source=design)
    raise typer.Exit(UNSOLVED if failures else 0)
