"""Each body's coefficients, and the damping that a case's moorings give a meaning to."""

from functools import cache, partial
from math import tau

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.errors import DesignError, SolveError
from seapen.hulls.inertia import motion_at
from seapen.hydrodynamics.body import coefficients_of
from seapen.hydrodynamics.coefficients import Coefficients
from seapen.hydrodynamics.panel_method import OnProgress
from seapen.hydrodynamics.response import Oscillator
from seapen.model.mesh import BodyPart, Model
from seapen.solvers.bodies.layout import Dynamics, level_axes, restoring
from seapen.solvers.modes import LONGEST_PERIOD, Vibration, vibration
from seapen.solvers.pose import Pose
from seapen.solvers.statics.assembly import Freedoms


class Hulls:
    """Solves each hull once, when a case first needs it."""

    def __init__(self) -> None:
        self._solved: dict[str, Coefficients] = {}

    def dynamics(self, model: Model, case: Case, pose: Pose, on_progress: OnProgress) -> dict[str, Dynamics]:
        """`model` is what the case's broken lines leave. Raises SolveError."""
        found, matrices = {}, cache(partial(vibration, model, case, pose))
        for name, body in model.parts.bodies.items():
            try:
                if name not in self._solved:
                    self._solved[name] = coefficients_of(body.spec, model.site, body.afloat, on_progress)
                coefficients = self._solved[name]
                damping: Floats = np.zeros((6, 6))
                damped = any(body.spec.damping.shares)
                mooring = mooring_stiffness(model, pose, body, matrices()) if damped or case.frequency_domain else None
                if damped and mooring is not None:
                    damping = Oscillator(body.spec, model.site, body.afloat, coefficients, mooring).extra_damping
            except DesignError as error:
                raise SolveError(f"body {name}", 0.0, error.problems[0].message) from None
            found[name] = Dynamics(coefficients, damping, list(coefficients.warnings), mooring)
        return found


def mooring_stiffness(model: Model, pose: Pose, body: BodyPart, matrices: Vibration) -> Floats:
    """About its origin, in its level axes: of all but its own buoyancy, with the rest of the model free to follow."""
    own = np.nonzero(Freedoms(model).mask)[0] == body.node
    if not own.any():  # it is cut loose
        return np.zeros((6, 6))
    rest, stiffness = np.flatnonzero(~own), matrices.stiffness
    condensed = stiffness[own][:, own].toarray()
    if len(rest):
        held = stiffness + 0.01 * (tau / LONGEST_PERIOD) ** 2 * matrices.mass  # or a slack line would be singular
        coupling = stiffness[rest][:, own].toarray()
        condensed -= coupling.T @ splu(sparse.csc_array(held[rest][:, rest])).solve(coupling)
    carry = level_axes(body, pose) @ motion_at(body.afloat.centre_of_gravity)
    return np.asarray(carry.T @ condensed @ carry - restoring(body))
