"""Limits how many of a worker's processes do long work at once."""

import fcntl
from tempfile import TemporaryFile

from seapen.machine import usable_cores

# Each process holds its own kernels and model, and most runs have only a few batches.
_USUAL_MOST = 8


class Slots:
    """Made before the worker forks. A slot is a lock on one byte of a file, so it is freed if its holder dies."""

    def __init__(self, count: int) -> None:
        cores = usable_cores()
        self.count = count or min(max(cores, 2), _USUAL_MOST)
        self._file = TemporaryFile()  # noqa: SIM115 - it lives as long as the worker

    def take(self) -> bool:
        """Whether this process now holds one."""
        for slot in range(self.count):
            try:
                fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, slot)
            except (BlockingIOError, PermissionError):
                continue
            return True
        return False

    def release(self) -> None:
        fcntl.lockf(self._file, fcntl.LOCK_UN)
