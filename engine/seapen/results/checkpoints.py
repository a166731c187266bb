"""Lets a batch of cases go on from where an earlier attempt at it stopped."""

import logging
import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from io import BytesIO
from time import monotonic
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats
from seapen.results.store import CaseReader, Tally, files_at, is_url

_STATE = "integrator/"

_log = logging.getLogger(__name__)


class Checkpointing(NamedTuple):
    interval: float
    """s of wall time between two checkpoints."""
    earlier: str | None = None
    """The results of the attempt to go on from. They are only read, so its process may still be alive."""
    on_saved: Callable[[], None] = lambda: None


class Checkpoint(NamedTuple):
    location: str
    """Of the results that hold its frames and series."""
    state: Mapping[str, Floats]
    tallies: Mapping[int, Tally]
    """What had been stored of each case, by its number."""
    solve_s: float


class Checkpoints:
    """Those of one batch. `identity` changes with anything that its result depends on, the engine included."""

    def __init__(self, location: str, numbers: Sequence[int], identity: str, plan: Checkpointing) -> None:
        self._location, self._numbers, self._identity, self._plan = location, numbers, identity, plan
        self._saved_at = monotonic()
        self.found = self._find(plan.earlier) if plan.earlier else None

    def are_due(self) -> bool:
        return monotonic() - self._saved_at >= self._plan.interval

    def save(self, state: Mapping[str, Floats], tallies: Mapping[int, Tally], solve_s: float) -> None:
        """In place of the last, once it is whole."""
        arrays = {_STATE + name: array for name, array in state.items()}
        arrays["tallies"] = np.array([(number, *tally.as_numbers()) for number, tally in tallies.items()], np.int64)
        np.savez(content := BytesIO(), allow_pickle=False, identity=self._identity, solve_s=solve_s, **arrays)
        files, path = files_at(_path(self._location, self._numbers))
        if is_url(self._location):  # an object appears whole
            files.pipe_file(path, content.getvalue())
        else:
            files.pipe_file(f"{path}.part", content.getvalue())
            os.replace(f"{path}.part", path)
        self._saved_at = monotonic()
        self._plan.on_saved()

    def _find(self, location: str) -> Checkpoint | None:
        try:
            return self._read(location)
        except Exception as error:  # damage shows in many ways, and starting afresh answers them all
            _log.warning("The checkpoint in %s is passed over: %r", location, error)
            return None

    def _read(self, location: str) -> Checkpoint:
        files, path = files_at(_path(location, self._numbers))
        with np.load(BytesIO(files.cat_file(path))) as stored:  # a zip, which checks each array's CRC
            if str(stored["identity"]) != self._identity:
                raise ValueError("it is of another engine, or of other cases")
            state = {name.removeprefix(_STATE): stored[name] for name in stored if name.startswith(_STATE)}
            tallies = {number: Tally.from_numbers(rest) for number, *rest in stored["tallies"].tolist()}
            found = Checkpoint(location, state, tallies, float(stored["solve_s"]))
        if not all(CaseReader(location, number).holds(tally) for number, tally in tallies.items()):
            raise ValueError("the frames or series before it are damaged")
        return found


def remove_checkpoint(location: str, number: int) -> None:
    """Of the batch whose first case that is, if it has one."""
    files, path = files_at(_path(location, [number]))
    for each in (path, f"{path}.part"):
        with suppress(FileNotFoundError):
            files.rm_file(each)


def _path(location: str, numbers: Sequence[int]) -> str:
    return f"{location.rstrip('/')}/checkpoint-{min(numbers)}.npz"
