"""What a worker process and its solver say to each other."""

from enum import Enum, auto
from typing import NamedTuple

from seapen.progress import Progress
from seapen_backend.services.batches import Claim, Simulating, Solved
from seapen_backend.studies.steering import Conclusion, NextStages, Steering


class Job(NamedTuple):
    work: Simulating | Steering
    claim: Claim


class Signal(Enum):
    STOP = auto()  # to the solver; the others are from it
    COMPILED = auto()
    CHECKPOINT_SAVED = auto()
    REPORTING = auto()


class Simulated(NamedTuple):
    cases: dict[str, Solved]


class Failed(NamedTuple):
    message: str
    may_pass: bool = False
    """Whether the fault is the result store's, so that another attempt is worth making."""


News = Progress | Signal
Outcome = Simulated | NextStages | Conclusion | Failed
