"""How far fairleads and cages stray from where the design puts them."""

import numpy as np
from scipy import sparse

from seapen.arrays import Floats
from seapen.model.mesh import Model
from seapen.results.summary import Excursion


class Excursions:
    """Keeps only the largest so far, so a long case costs no memory."""

    def __init__(self, model: Model) -> None:
        watched = _watched(model)
        self._names, self._depth = list(watched), model.site.depth
        centres = sparse.lil_array((len(watched), len(model.nodes)))
        for row, nodes in enumerate(watched.values()):
            centres[row, nodes] = 1.0 / len(nodes)
        self._centres = centres.tocsr()
        self._built = self._centres @ model.nodes["position"][:, :2]
        self._most, self._times = np.full(len(watched), -np.inf), np.zeros(len(watched))

    def add(self, times: Floats, frames: Floats) -> None:
        east, north = (self._centres @ frames[..., axis].T - self._built[:, [axis]] for axis in (0, 1))
        distances = np.hypot(east, north)
        self._times = np.where(distances.max(axis=1) > self._most, times[distances.argmax(axis=1)], self._times)
        self._most = np.maximum(self._most, distances.max(axis=1))

    def results(self) -> dict[str, Excursion]:
        return {
            name: Excursion(distance=distance, share_of_depth=distance / self._depth, time=time)
            for name, distance, time in zip(self._names, self._most.tolist(), self._times.tolist(), strict=True)
        }


def _watched(model: Model) -> dict[str, list[int]]:
    """The nodes that stand for each cage, body and point off the seabed, and for a leg that ends at no such point."""
    parts = model.parts
    fixtures = {name: point for name, point in parts.points.items() if point.kind not in ("anchor", "clamped")}
    on_bed = model.seabed.penetration(model.nodes["position"]) >= -1e-6 * model.site.depth
    points = {
        name: [point.node] for name, point in fixtures.items() if not (point.kind == "fixed" and on_bed[point.node])
    }
    named = {point.node for point in fixtures.values()}
    legs = {
        name: line.nodes[-1:]
        for name, line in parts.lines.items()
        if line.role == "leg" and line.nodes[-1] not in named
    }
    cages = {name: np.unique(cage.collar_nodes).tolist() for name, cage in parts.cages.items()}
    bodies = {name: [int(body.marks[0])] for name, body in parts.bodies.items()}
    return cages | bodies | legs | points
