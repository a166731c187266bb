"""Progress on standard error: bars in a terminal, and a line now and then in a pipe or a log."""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread
from time import monotonic

from rich.console import Console
from rich.progress import Progress, ProgressColumn

_FIRST_LINE_S, _GROWTH, _LONGEST_GAP_S = 3.0, 1.5, 60.0


@contextmanager
def showing(*columns: ProgressColumn) -> Iterator[Progress]:
    """Each task needs the field `note`, which says what it is doing."""
    console, over = Console(stderr=True), Event()
    with Progress(*columns, console=console, redirect_stdout=False, refresh_per_second=4) as bars:
        if not console.is_interactive:  # where rich draws nothing until the end
            Thread(target=_keep_telling, args=(bars, over), daemon=True).start()
        try:
            yield bars
        finally:
            over.set()


def _keep_telling(bars: Progress, over: Event) -> None:
    started, gap = monotonic(), _FIRST_LINE_S
    while not over.wait(gap):
        for task in [task for task in bars.tasks if not task.finished][:1]:
            line = f"{monotonic() - started:.0f} s: {task.description}, {task.percentage:.0f} % {task.fields['note']}"
            bars.console.out(line.rstrip(), highlight=False)
        gap = min(_GROWTH * gap, _LONGEST_GAP_S)
