"""The statics of a moored body: under the waves' mean load, and held at an offset."""

from collections.abc import Callable

import numpy as np
from scipy.spatial.transform import Rotation

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.model.breaks import holding
from seapen.model.mesh import BodyPart, Model
from seapen.solvers.bodies.layout import from_centre, yaw_of
from seapen.solvers.bodies.steady import BodyLoads
from seapen.solvers.pose import Pose
from seapen.solvers.statics.newton import Equilibrium

MeanLoad = Callable[[float], Floats]
"""From the body's yaw to six loads about its origin, in its level axes."""


class _WithMeanLoad(BodyLoads):
    def __init__(self, model: Model, case: Case, load: MeanLoad) -> None:
        super().__init__(model, case)
        [self._body], self._load = model.parts.bodies.values(), load

    def _evaluate(self, pose: Pose, nudge: Floats) -> Floats:
        yaw = yaw_of(self._body, pose) + float(nudge[5])
        level = from_centre(self._body).T @ self._load(yaw)
        return np.asarray(
            super()._evaluate(pose, nudge) + Rotation.from_euler("z", yaw).apply(level.reshape(2, 3)).ravel()
        )


class _Drifted(Equilibrium):
    def __init__(self, model: Model, case: Case, rest: Pose, load: MeanLoad) -> None:
        super().__init__(model, case, rest)
        self._smooth = [
            _WithMeanLoad(model, case, load) if isinstance(each, BodyLoads) else each for each in self._smooth
        ]


def drifted(model: Model, case: Case, pose: Pose, load: MeanLoad, keep_alive: Callable[[], None]) -> Pose:
    """The equilibrium of a model's only body, with this load added to those of current and wind."""
    return _Drifted(model, case, pose, load).solve(pose, pose.positions, keep_alive)


def held_at(
    model: Model, case: Case, pose: Pose, body: BodyPart, shift: Floats, keep_alive: Callable[[], None]
) -> Pose:
    """The lines' equilibrium, with the body moved by `shift` and not turned."""
    held, shifts = holding(model, np.array([body.node])), np.zeros_like(pose.positions)
    shifts[body.node] = shift
    for line in model.parts.lines.values():  # a first guess, in which no one segment takes the whole stretch
        a, b = (float(model.carriers[line.nodes[end]] == body.node) for end in (0, -1))
        shifts[line.nodes[1:-1]] = np.linspace(a, b, len(line.nodes))[1:-1, None] * shift
    shifts[model.nodes["held"]] = 0.0
    start = pose.moved(held, shifts, np.zeros_like(shifts))
    return Equilibrium(held, case, pose).solve(start, start.positions, keep_alive)
