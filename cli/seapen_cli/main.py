"""The `seapen` command. Each command imports the engine or the web stack inside its function, so no other waits."""

import atexit
import gc
import io
import sys

import typer

from seapen_cli.backup import backup, restore
from seapen_cli.catalogue import catalogue
from seapen_cli.check import check
from seapen_cli.check_studies import sensitivity, size
from seapen_cli.convert import convert
from seapen_cli.doctor import doctor
from seapen_cli.exchange import export_design, import_design
from seapen_cli.limits import limits
from seapen_cli.run import run
from seapen_cli.serve import api, migrate, serve, worker
from seapen_cli.site import site
from seapen_cli.validate import validate

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.command()(run)
app.command()(check)
app.command()(size)
app.command()(sensitivity)
app.command()(limits)
app.command()(serve)
app.command("import")(import_design)
app.command("export")(export_design)
app.command()(site)
app.command()(convert)
app.command()(validate)
app.command()(catalogue)
for command in (doctor, backup, restore, migrate, api, worker):
    app.command(rich_help_panel="Operating a service")(command)


@app.callback()
def _about() -> None:
    """Design and simulation of fish and shellfish farms at sea."""


def main() -> None:
    # At the usual 700, a fifth of the time of starting goes to looking for garbage among the modules being imported.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)  # nor need they be searched again as the process ends
    for stream in (sys.stdout, sys.stderr):  # a pipe on Windows has an encoding that lacks most letters
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    app(prog_name="seapen")
