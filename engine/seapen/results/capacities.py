"""What each column of a frame can bear, with no safety factor."""

from seapen.model.mesh import Model
from seapen.results.base import Result


class Capacities(Result):
    """Null where the design states none."""

    segments: list[float | None]
    """N: the breaking load of each line segment, after its corrosion allowance."""
    elements: list[float | None]
    """Pa: the yield stress of each beam element."""


def capacities_of(model: Model) -> Capacities:
    parts = model.parts
    pipes = [pipe for cage in parts.cages.values() for pipe in (cage.collar, cage.sinker_tube) if pipe]
    # A frame's cages name their walkways' elements again, so the walkways themselves come last.
    stresses = {element: beam.yield_stress for beam in (*pipes, *parts.beams.values()) for element in beam.elements}
    return Capacities(
        segments=[kind.strength for line in parts.lines.values() for kind in line.types],
        elements=[stresses.get(element) for element in range(len(model.beams))],
    )
