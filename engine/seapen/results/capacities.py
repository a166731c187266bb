"""What each column of a frame can bear, with no safety factor."""

from itertools import groupby, islice

from seapen.model.mesh import Model
from seapen.results.base import Result
from seapen.results.scene import Scene, SceneBox, SceneLine, SceneTube


class Capacities(Result):
    """Null where the design states none."""

    segments: list[float | None]
    """N: the breaking load of each line segment, after its corrosion allowance."""
    elements: list[float | None]
    """Pa: the yield stress of each beam element."""


def capacities_of(model: Model, scene: Scene) -> Capacities:
    """For the columns of a stored scene. An earlier release may have meshed it, so parts are matched by name."""
    return Capacities(
        segments=[strength for line in scene.lines for strength in _strengths(model, line)],
        elements=_yield_stresses(model, scene),
    )


def _strengths(model: Model, drawn: SceneLine) -> list[float | None]:
    kinds = line.types if (line := model.parts.lines.get(drawn.name)) else []
    then = [len(list(same)) for _, same in groupby(zip(drawn.diameters, drawn.materials, strict=True))]
    now = [len(list(same)) for _, same in groupby((kind.diameter, kind.material) for kind in kinds)]
    strengths = (kind.strength for kind in kinds)
    if len(then) != len(now) or then == now:
        return list(strengths) if sum(then) == sum(now) else [None] * sum(then)
    found: list[float | None] = []
    for stored, meshed in zip(then, now, strict=True):
        # The scene cannot tell apart neighbours of one size and material, so the weakest stands for them all.
        found += [min(islice(strengths, meshed), key=lambda strength: strength or 0.0)] * stored
    return found


def _yield_stresses(model: Model, scene: Scene) -> list[float | None]:
    parts = model.parts
    pipes = [pipe for cage in parts.cages.values() for pipe in (cage.collar, cage.sinker_tube) if pipe]
    # A frame's cages name their walkways' elements again, so the walkways themselves come last.
    stresses = {element: beam.yield_stress for beam in (*pipes, *parts.beams.values()) for element in beam.elements}
    then, now = _owners(scene.tubes, scene.boxes), _owners(parts.tubes, parts.boxes)
    of_name = {name: stresses.get(element) for element, name in now.items()}
    undrawn = len(model.beams) - len(now)  # such as springs
    return [of_name.get(then[element]) if element in then else None for element in range(len(then) + undrawn)]


def _owners(tubes: list[SceneTube], boxes: list[SceneBox]) -> dict[int, str]:
    """The name of the pipe or beam that each drawn element belongs to."""
    spans = [(tube.name, tube.first_element, len(tube.nodes) - (not tube.closed)) for tube in tubes]
    spans += [(box.name, box.first_element, len(box.left) - 1) for box in boxes]
    return {first + k: name for name, first, count in spans for k in range(count)}
