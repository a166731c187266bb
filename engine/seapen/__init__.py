"""Seapen: design and simulation of fish and shellfish farms at sea.

    design = seapen.load("farm.yaml")
    summary = seapen.run(design, out="farm.zarr")
    storm = seapen.open_results("farm.zarr", "storm")
    verdict = seapen.assess(design)

The names in `__all__` are the library's public interface. Its modules are internal, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from seapen.version import __version__

__all__ = [
    "Design",
    "DesignError",
    "Progress",
    "RunSummary",
    "Verdict",
    "__version__",
    "animate",
    "assess",
    "load",
    "open_results",
    "parse",
    "run",
]

if TYPE_CHECKING:
    from seapen.animation import animate
    from seapen.assessing import assess
    from seapen.assessment.verdict import Verdict
    from seapen.datasets import open_results
    from seapen.design.schema import Design
    from seapen.errors import DesignError
    from seapen.progress import Progress
    from seapen.reading import load, parse
    from seapen.results.summary import RunSummary
    from seapen.runs import run
else:
    # Each is loaded when it is first used. The whole engine takes seconds, and many commands need little of it.
    _MODULES = {
        "Design": "design.schema",
        "DesignError": "errors",
        "Progress": "progress",
        "RunSummary": "results.summary",
        "Verdict": "assessment.verdict",
        "animate": "animation",
        "assess": "assessing",
        "load": "reading",
        "open_results": "datasets",
        "parse": "reading",
        "run": "runs",
    }

    def __getattr__(name):
        if name not in _MODULES:
            raise AttributeError(f"module 'seapen' has no attribute {name!r}")
        return getattr(import_module(f"seapen.{_MODULES[name]}"), name)

    def __dir__():
        return __all__
