"""Lets one process compile a kernel while the others wait, and then load it from the cache."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from filelock import FileLock

import seapen.compute.jit
from seapen.design.cases import IntegratorName


@contextmanager
def compiling_once(integrator: IntegratorName) -> Iterator[None]:
    """Each integrator has its own lock, so that explicit cases never wait for the implicit kernel."""
    cached = seapen.compute.jit.cache_folder() / f"{integrator}.compiled"
    with ExitStack() as stack:
        with suppress(OSError):  # where the cache cannot be written, each compiles for itself
            if not cached.exists():
                cached.parent.mkdir(parents=True, exist_ok=True)
                lock = stack.enter_context(FileLock(cached.with_suffix(".lock")))
                if cached.exists():
                    lock.release()  # any number can load at once
        yield
        with suppress(OSError):
            cached.touch()
