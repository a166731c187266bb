"""A design's assessment, in one call."""

from seapen.assessment import local
from seapen.assessment.verdict import Verdict
from seapen.design.schema import Design


def assess(design: Design, *, jobs: int = 1) -> Verdict:
    """Simulates the load cases of the design's `assessment` and checks every part, as `seapen check` does.

    With more than one job, the cases are shared among new processes, so a script needs `if __name__ == "__main__":`.
    Raises DesignError if the design has no `assessment`.
    """
    with local.Simulator(jobs) as simulator:
        return local.assess(design, simulator)
