"""From a model's bodies to the arrays that their load kernels read."""

from collections.abc import Iterable, Mapping, Sequence
from math import atan2, inf, pi, radians, remainder, tau
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from seapen.arrays import Floats, Records
from seapen.design.cases import Case
from seapen.hulls.exposure import FlowTable, flow_tables
from seapen.hulls.inertia import mass_matrix, motion_at
from seapen.hulls.strips import has_drag, wetted_strips
from seapen.hydrodynamics.body import hydrostatic_stiffness
from seapen.hydrodynamics.coefficients import Coefficients
from seapen.hydrodynamics.memory import radiation_memory
from seapen.hydrodynamics.response import cross_flow
from seapen.hydrodynamics.tables import from_tables
from seapen.loads.bodies import BODY, EXPOSURE, LAG, PIECE, Bodies
from seapen.loads.wakes import body_shelter
from seapen.model.mesh import BodyPart, Model
from seapen.solvers.pose import Pose

_LAGS_PER_PERIOD = 24  # of the shortest wave in a body's table
_SMOOTHING_PERIODS = 1.5  # twice over, this leaves a hundredth of a motion at the waves' period


class Dynamics(NamedTuple):
    """What a body needs beyond statics, in one case."""

    coefficients: Coefficients
    extra_damping: Floats  # about its origin
    warnings: list[str]
    mooring: Floats | None = None  # its stiffness, where the damping or the frequency domain needs it

    def warn(self, warnings: Iterable[str]) -> None:
        self.warnings.extend(each for each in warnings if each not in self.warnings)


def from_centre(body: BodyPart) -> Floats:
    """From motions of its centre of gravity to those of its origin, which coefficients are about."""
    return motion_at(-body.afloat.centre_of_gravity)


def yaw_of(body: BodyPart, pose: Pose) -> float:
    _, _, z, w = pose.attitudes[body.node]
    return radians(body.spec.heading_deg) + remainder(2.0 * atan2(z, w), tau)


def level_axes(body: BodyPart, pose: Pose) -> Floats:
    """From six motions in a body's level axes to those in the site's."""
    return np.kron(np.eye(2), Rotation.from_euler("z", yaw_of(body, pose)).as_matrix())


def restoring(body: BodyPart) -> Floats:
    """Its hydrostatic stiffness, about its origin."""
    tables = body.spec.hydrodynamics.tables
    return hydrostatic_stiffness(body.afloat, from_tables(tables)) if tables else body.afloat.stiffness


def own_inertia(model: Model, body: BodyPart) -> Floats:
    """About its centre of gravity, less what its node holds."""
    node, carry = model.nodes[body.node], from_centre(body)
    held = np.repeat([body.spec.mass, node["rotary_inertia"]], 3)
    return np.asarray(carry.T @ mass_matrix(body.spec, body.afloat.rotation) @ carry - np.diag(held))


def lay_out_bodies(
    model: Model, cases: Sequence[Case], dynamics: Sequence[Mapping[str, Dynamics]] = (), interval: float = inf
) -> Bodies:
    """Body b of case c is row b x cases + c. Without `dynamics`, they serve statics alone."""
    bodies = np.zeros((len(model.parts.bodies), len(cases)), BODY)
    exposures = np.zeros((*bodies.shape, 2), EXPOSURE)
    pieces, memory = [np.zeros(0, PIECE)], [np.zeros(0, LAG)]
    for number, (name, body) in enumerate(model.parts.bodies.items()):
        own, carry, afloat = bodies[number], from_centre(body), body.afloat
        own["case"], own["buoyancy"] = np.arange(len(cases)), body.spec.mass * model.site.gravity
        own["nodes"][:, 0], own["group"] = body.node * len(cases) + own["case"], body.group * len(cases) + own["case"]
        own["built"] = afloat.heel, afloat.trim, radians(body.spec.heading_deg)
        own["level"] = model.nodes["position"][body.node, 2] + [case.water_level for case in cases]
        own["inertia"], own["stiffness"] = own_inertia(model, body).ravel(), (carry.T @ restoring(body) @ carry).ravel()
        own["first_piece"] = sum(map(len, pieces))
        pieces.append(_pieces(body))
        own["stop_piece"], own["lag_time"] = sum(map(len, pieces)), inf
        for k, case in enumerate(cases):
            own["shelter"][k] = body_shelter(model, body, case.current)
            own["smoothing_time"][k] = _SMOOTHING_PERIODS * max(case.periods, default=1.0)
            for row, table in zip(exposures[number, k], flow_tables(body.spec, afloat, model.site, case), strict=True):
                _set_exposure(row, table, afloat.centre_of_gravity)
            if k < len(dynamics) and name in dynamics[k]:
                own["first_lag"][k] = sum(map(len, memory))
                memory.append(_set_radiation(own[k], dynamics[k][name], carry, interval))
    return Bodies(
        bodies.ravel(), exposures.ravel(), np.concatenate(pieces, dtype=PIECE), np.concatenate(memory, dtype=LAG)
    )


def _pieces(body: BodyPart) -> Records:
    if not has_drag(body.spec):
        return np.zeros(0, PIECE)
    strips = wetted_strips(body.spec, body.afloat)
    pieces = np.zeros(len(strips.centres), PIECE)
    pieces["centre"], pieces["drag_areas"] = strips.centres - body.afloat.centre_of_gravity, strips.drag_areas
    pieces["axes"], pieces["mixing"] = strips.axes.reshape(-1, 9), cross_flow(strips).reshape(-1, 9)
    return pieces[strips.drag_areas.any(axis=1)]


def _set_exposure(row: Records, table: FlowTable, centre_of_gravity: Floats) -> None:
    row["centre"], row["table"] = table.centre - centre_of_gravity, table.loads.ravel()
    row["section_places"], row["section_areas"] = table.section_places, table.section_areas


def _set_radiation(row: Records, dynamics: Dynamics, carry: Floats, interval: float) -> Records:
    """Returns its memory."""
    coefficients = dynamics.coefficients
    row["intervals_per_lag"] = max(int(2.0 * pi / coefficients.frequencies[-1] / _LAGS_PER_PERIOD / interval), 1)
    row["lag_time"] = step = float(row["intervals_per_lag"] * interval)
    memory = radiation_memory(coefficients, step)
    dynamics.warn(memory.warnings)
    row["inertia"] += (carry.T @ memory.infinite_added_mass @ carry).ravel()
    row["damping"] = (carry.T @ (dynamics.extra_damping + 0.5 * step * memory.kernel[0]) @ carry).ravel()
    lags = np.zeros(len(memory.kernel), LAG)
    row["lags"], lags["kernel"] = len(lags), (carry.T @ memory.kernel @ carry).reshape(-1, 36)
    return lags
