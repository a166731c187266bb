"""Finds a beam that is bent or twisted past what its elements can follow.

Their strains are sines of angles, so an element that is folded right back seems unstrained, and can be in balance.
"""

import numpy as np
from scipy.spatial.transform import Rotation

from seapen.model.mesh import Model
from seapen.solvers.pose import Pose

_LEAST_COSINE = 0.5  # between an end's axis and the chord, and of the twist between the ends


def folded_part(model: Model, pose: Pose) -> str | None:
    if not len(beams := model.beams[model.beams["torsion"] > 0.0]):  # the rest are springs
        return None
    chords = np.diff(pose.positions[beams["nodes"]], axis=1)[:, 0]
    chords /= np.linalg.norm(chords, axis=1, keepdims=True)
    ends = [Rotation.from_quat(pose.attitudes[nodes]) for nodes in beams["nodes"].T]
    (side_a, side_b), (up_a, up_b) = ([end.apply(beams[axis].copy()) for end in ends] for axis in ("side", "up"))
    bends = [np.vecdot(np.cross(side, up), chords) for side, up in ((side_a, up_a), (side_b, up_b))]
    cosines = np.min([*bends, 0.5 * (np.vecdot(side_a, side_b) + np.vecdot(up_a, up_b))], axis=0)
    return model.parts.names[beams["part"][cosines.argmin()]] if cosines.min() < _LEAST_COSINE else None
