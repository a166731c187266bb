"""`seapen doctor`: whether this installation, and the service that it is set up for, can do their work."""

from typing import Annotated

import typer

from seapen_cli.output import FAILED, print_json
from seapen_cli.serve import DataOption


def doctor(
    data: DataOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")] = False,
) -> None:
    """Check the installation, settings, database, broker, workers and result store, and say what to mend."""
    from seapen_cli.diagnosis import examine

    findings = list(examine(data))
    if as_json:
        print_json({"checks": [finding._asdict() for finding in findings]})
    else:
        for name, status, detail in findings:
            typer.echo(f"{'FAILED' if status == 'failed' else status:8} {name:13} {detail}")
    if any(finding.status == "failed" for finding in findings):
        raise typer.Exit(FAILED)
