"""Prints Seapen's speed beside its targets, and exits with 1 if one is missed. The method is in docs/performance.md."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from pathlib import Path

import one_core
import whole_jobs
import workers
from designs import assessed_farm, example_file
from figures import Figure
from rich import box
from rich.console import Console
from rich.table import Table
from threadpoolctl import threadpool_info

import seapen
from seapen.runs import compile_kernels

Group = Callable[[], Iterator[Figure]]


def _given(file: Path, group: Callable[[Path], Iterator[Figure]]) -> Iterator[Figure]:
    if file.exists():
        yield from group(file)
    else:
        print(f"Left out, since there is no {file}.")


def _groups(data: Path) -> dict[str, Group]:
    def exposed(site: Path) -> Iterator[Figure]:
        return whole_jobs.assessment("Assessment of ten cages, exposed", assessed_farm(site))

    return {
        "moordyn": one_core.against_y,
        "volturnus": lambda: _given(data / "data/moordyn/v2_volturnus.dat", one_core.against_both_peers),
        "scaling": one_core.scaling,
        "cores": whole_jobs.two_cores,
        "workers": workers.two_workers,
        "statics": one_core.statics,
        "assessment": lambda: whole_jobs.assessment(
            "Assessment of ten-cages.yaml", seapen.load(example_file("ten-cages"))
        ),
        "exposed": lambda: _given(data / "examples/assessment.yaml", exposed),
        "memory": whole_jobs.memory,
        "start": whole_jobs.starting,
    }


def _cells(figure: Figure) -> tuple[str, ...]:
    measured = f"{figure.value:.3g} {figure.unit}"
    return (
        figure.name,
        measured if figure.is_met else f"{measured}, missed",
        f"{figure.bound} {figure.target:g} {figure.unit}",
        "" if figure.step_error is None else f"{100.0 * figure.step_error:+.2f} %",
        figure.detail,
    )


def main() -> int:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"any of {', '.join(_groups(Path()))}; by default all")
    parser.add_argument("--shared", type=Path, default=Path("../shared"), help="the folder of public test files")
    arguments = parser.parse_args()
    groups = _groups(arguments.shared)
    if unknown := [name for name in arguments.groups if name not in groups]:
        parser.error(f"there is no group `{unknown[0]}`")
    compile_kernels()
    print("BLAS kernels:", *{each.get("architecture") for each in threadpool_info() if each["user_api"] == "blas"})
    table, met = Table("Benchmark", "Measured", "Target", "Quarter step", "", box=box.MARKDOWN), True
    for name in arguments.groups or groups:
        for figure in groups[name]():
            print(*_cells(figure), sep=" | ", file=sys.stderr)
            table.add_row(*_cells(figure))
            met &= figure.is_met
    Console(width=200).print(table)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
