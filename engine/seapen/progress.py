"""How a run reports on itself."""

from dataclasses import dataclass
from typing import Literal

Stage = Literal["compiling", "hydrodynamics", "statics", "stepping", "finished"]


@dataclass(frozen=True)
class Progress:
    case: str
    stage: Stage
    simulated_s: float
    total_s: float
    frames_ready: int
    """How many frames can be read from the results already."""
    share: float | None = None
    """How much of a hull's panel solution is done, from 0 to 1. None in any other stage."""
