"""`seapen limits`: the weather in which a boat may lie at a cage."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from seapen_cli.check import simulator_with_progress
from seapen_cli.output import FAILED, UNSOLVED, print_json, refuse, warn

if TYPE_CHECKING:
    from seapen.assessment.studies.operating_limits import OperatingLimits, Trial


def limits(
    design: Annotated[Path, typer.Argument(help="A design file with a boat at a `berth`.", readable=False)],
    study: Annotated[Path, typer.Argument(help="A file of criteria, weather and a forecast.", readable=False)],
    as_json: Annotated[bool, typer.Option("--json", help="Print the limits as JSON.")] = False,
) -> None:
    """Find a well boat's operating limits by weather and direction, and give go or no-go for a forecast."""
    import seapen
    from seapen.assessment.studies.operating_limits import LimitStudy, operating_limits
    from seapen.assessment.studies.sensitivity import read_as

    try:
        loaded, content = seapen.load(design), study.read_bytes()
    except seapen.DesignError as error:
        refuse(str(error))
    except OSError as error:
        refuse(f"{study}: cannot be read: {error.strerror}.")
    try:
        wanted = read_as(LimitStudy, content)
        with simulator_with_progress(None) as simulator:
            found = operating_limits(loaded, wanted, simulator.summaries)
    except seapen.DesignError as error:
        refuse(str(seapen.DesignError(error.problems, str(study))))
    if as_json:
        print_json(found)
    else:
        _print(found)
    trials = [*(limit.beyond for limit in found.limits if limit.beyond), *found.forecast]
    warn(f"{trial.name}: {warning}" for trial in found.forecast for warning in trial.warnings)
    warn(failures := [f"{trial.name}: {trial.failure}" for trial in trials if trial.failure])
    raise typer.Exit(UNSOLVED if failures else 0 if all(trial.go for trial in found.forecast) else FAILED)


def _reason(trial: "Trial") -> str:
    return "not solved" if trial.utilisation is None else f"{trial.criterion} at {trial.utilisation:.0%} of its limit"


def _print(found: "OperatingLimits") -> None:
    for limit in found.limits:
        allowed = "no current that was tried" if limit.current is None else f"up to {limit.current:g} m/s"
        beyond = f"next, {_reason(limit.beyond)}" if limit.beyond else "none faster was tried"
        typer.echo(f"From {limit.bearing:g} degrees, {limit.sea}: {allowed}; {beyond}.")
    for trial in found.forecast:
        typer.echo(f"{trial.name}: {'GO' if trial.go else 'NO-GO'}, {_reason(trial)}.")
