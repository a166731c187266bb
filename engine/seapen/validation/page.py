"""The validation page, in Markdown, from the results of a run."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from textwrap import fill

from seapen.validation.findings import HEADINGS, NUMBER_HEADINGS, Row
from seapen.validation.plots import save_plot
from seapen.validation.study import Result
from seapen.version import __version__

_NOT_VALIDATED = (
    "**The drag and deformation of a whole flexible cage.** No measurement of one is at hand. The net model is "
    "compared with one rigid panel, at one speed and one solidity.",
    "**Collars in waves.** No measured motion or stress of a floating collar is at hand.",
    "**The wake of one cage on another**, or of a cage's front on its rear. No measurement is at hand.",
    "**Nets in waves, marine growth, wind loads, nonlinear fibre rope, breaking lines and uneven seabeds.** No "
    "measured case here has them.",
    "**Lanterns, droppers, longlines and submerged cages.** No measurement of one is at hand.",
    "**Steel cages, globes, barges, platforms and well boats.** They are compared with closed forms and other solvers "
    "at most, and with no measurement.",
    "**A whole farm.** Nothing here compares a farm's mooring loads with a model test or with a site.",
)


def write_page(results: Sequence[Result], path: Path) -> None:
    """The plots go in a folder beside the page, which has its name."""
    plots = path.with_suffix("")
    plots.mkdir(parents=True, exist_ok=True)
    blocks = [*_opening(results)]
    for result in results:
        picture = f"{result.study.name}.png"
        if result.findings.panels:
            save_plot(result.findings.panels, plots / picture)
        blocks += _section(result, f"{plots.name}/{picture}")
    path.write_text("\n\n".join(blocks) + "\n", encoding="utf-8")


def _opening(results: Sequence[Result]) -> Iterator[str]:
    yield "# Validation"
    yield _paragraph(
        f"Seapen {__version__} beside published measurements and other solvers. This command computes every case "
        "afresh and writes this page, so edits belong in `engine/seapen/validation/`:"
    )
    yield "    seapen validate --long --page docs/validation.md"
    headings = ("Case", "Compared with", "Rows within tolerance", "Worst row", "Off by", "Share of its tolerance")
    yield _table(headings, map(_overview, results), numbers=headings[2:3] + headings[4:])
    yield _paragraph(
        "Each tolerance was fixed before its case was run, and no coefficient is fitted to these figures. Agreement "
        "with another solver shows that the same equations are solved. Only a measurement shows that they suit the "
        "sea."
    )
    yield _paragraph(
        "Beyond these cases, `tests/validation/test_random_lines.py` tests 200 random lines for balance, and compares "
        "those that form a catenary with MoorPy."
    )
    yield "## Misses"
    yield _bullets([miss for result in results for miss in _misses(result)]) or "None."
    yield "## Not validated"
    yield _bullets(_NOT_VALIDATED)
    yield "## The command"
    yield _table(
        ("Option", "Does"),
        [
            (
                "`--json`",
                "prints `rows`, which are held to their absolute `tolerance`, and `shown`, which are not. SI units",
            ),
            ("`--only NAME`", "computes one case, such as `lindahl`. May be repeated"),
            ("`--long`", "also computes the cases that take minutes, which are otherwise left out"),
            ("`--data DIR`", "says where the public series are. By default `../shared/data`, beside the checkout"),
            ("`--page FILE.md`", "writes this page, and its plots in a folder of the same name"),
        ],
    )
    yield _paragraph(
        "The exit status is 0 when every row is within its tolerance, 1 when one is not, 2 for bad input, and 3 when a "
        "case could not be solved."
    )
    yield _paragraph(
        "The series are other people's files, from `tests/Mooring/` of the MoorDyn repository, and are not part of "
        "Seapen. Rows that need an absent file are left out, and the command says so."
    )
    yield _table(
        ("In the data folder", "In MoorDyn's `tests/Mooring/`", "For"),
        [
            (
                "`low_langley_2006/case1.csv` to `case6.csv`",
                "`lowe_and_langley_2006/Case 1.csv` to `Case 6.csv`",
                "six rows",
            ),
            (
                "`orcaflex_chain/WD0200_Chain_ZZP1_A1.txt` and `_A2.txt`",
                "`QuasiStatic/`, by the same names",
                "one plot",
            ),
        ],
    )


def _overview(result: Result) -> list[str]:
    study, held = result.study, result.findings.held
    cells = [f"[{study.name}](#{study.name})", study.evidence]
    if not held:
        return [*cells, "not computed", "", "", ""]
    worst = max(held, key=lambda row: row.share_of_tolerance)
    count = f"{sum(not row.missed for row in held)} of {len(held)}"
    return [*cells, count, f"{worst.case}, {worst.quantity}", worst.off_by, f"{100 * worst.share_of_tolerance:.1f} %"]


def _misses(result: Result) -> Iterator[str]:
    if result.failure:
        yield f"**{result.study.name}** could not be solved. {result.failure}"
    if missed := [f"{row.case}, {row.quantity}, by {row.off_by}" for row in result.findings.rows if row.missed]:
        cause = result.study.cause_of_miss or "The cause has not been found."
        yield f"**{result.study.name}** misses: {'; '.join(missed)}. {cause}"


def _section(result: Result, picture: str) -> Iterator[str]:
    study, findings = result.study, result.findings
    yield f"## {study.name}"
    yield _paragraph(f"**{study.title}.** {study.set_up}")
    yield _paragraph(f"Source: {study.source}. Held to {study.held_to}.")
    if findings.panels:
        yield f"![{study.title}: Seapen beside the reference]({picture})"
    if findings.rows:
        yield _table(HEADINGS, map(Row.cells, findings.rows), NUMBER_HEADINGS)
    if findings.left_out:
        yield _paragraph(f"In this run, {findings.left_out}")
    if study.remarks:
        yield _paragraph(study.remarks)
    yield "Assumed:"
    yield _bullets(study.assumed)


def _paragraph(text: str, first: str = "") -> str:
    rest = " " * len(first)
    return fill(text, 120, initial_indent=first, subsequent_indent=rest, break_long_words=False, break_on_hyphens=False)


def _bullets(items: Iterable[str]) -> str:
    return "\n".join(_paragraph(item, "- ") for item in items)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]], numbers: Sequence[str] = ()) -> str:
    rule = ["--:" if heading in numbers else "---" for heading in headings]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (headings, rule, *rows))
