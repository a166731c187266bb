"""How kernels are compiled, and where they are cached."""

import hashlib
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import UserProvidedCacheLocator
from numba.extending import register_jitable
from platformdirs import user_cache_path

Function = TypeVar("Function", bound=Callable[..., Any])

# Without Numba's runtime a kernel cannot allocate, and passing an array costs no reference count.
# The fast-math flags leave NaN and infinity alone, because a diverging case is found by them.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "fastmath": {"contract", "nsz", "arcp"}, "no_cfunc_wrapper": True}

# Flags for kernels to pass. Numba takes True and False for types of their own, and would compile the callee for each.
YES, NO = cast(bool, np.True_), cast(bool, np.False_)


def inline(function: Function) -> Function:
    """A small function that only kernels call."""
    return cast(Function, numba.njit(forceinline=True, no_cpython_wrapper=True, **_OPTIONS)(function))


def shared(function: Function) -> Function:
    """A formula of numbers that kernels compile, and that Python runs as it stands, with no wait for the compiler."""
    return cast(Function, register_jitable(forceinline=True, **_OPTIONS)(function))


def stage(function: Function) -> Function:
    """A loop that only kernels call."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def kernel(function: Function) -> Function:
    """A function that Python calls too. It is compiled once, and then kept on disk."""
    users = numba.config.CACHE_DIR, numba.config.CACHE_LOCATOR_CLASSES
    numba.config.CACHE_DIR = str(cache_folder())
    numba.config.CACHE_LOCATOR_CLASSES = f"{__name__}.{_Locator.__name__},InTreeCacheLocator,UserWideCacheLocator"
    try:
        return cast(Function, numba.njit(cache=True, nogil=True, **_OPTIONS)(function))
    finally:
        numba.config.CACHE_DIR, numba.config.CACHE_LOCATOR_CLASSES = users


class _Locator(UserProvidedCacheLocator):  # type: ignore[misc]
    """Leaves the package's place out of the key, so that two installs of the same kernels compile once."""

    @classmethod
    def get_suitable_cache_subpath(cls, py_file: str) -> str:
        return Path(py_file).parent.name


@cache
def cache_folder() -> Path:
    """Keyed on every kernel source, since Numba's own key misses an edit to a callee in another file."""
    digest = hashlib.sha256()
    for path in sorted(Path(__file__).parents[1].rglob("*.py")):
        source = path.read_bytes()
        if path.parent.name == "compute" or b"from seapen.compute" in source:
            digest.update(source)
    root = os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("seapen")
    return Path(root) / "kernels" / digest.hexdigest()[:16]
