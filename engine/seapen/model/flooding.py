"""Water in a punctured collar or beam."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from seapen.model.mesh import Model


def flooded(model: Model, shares: Mapping[str, float]) -> Model:
    """The water is carried as mass. The farm was laid sound, so its lines and anchors stay as they were."""
    nodes, beams = model.nodes.copy(), dict(model.parts.beams)
    for name, share in shares.items():
        if name in beams:
            part, further = beams[name], share
            beams[name] = part._replace(floats=False)  # it may hang from its neighbours
        else:
            cage = model.parts.cages[name]
            part, further = cage.collar, max(share - cage.flooded, 0.0)
        elements = model.beams[part.elements]
        mass = further * model.site.water_density * part.bore * elements["length"]
        np.add.at(nodes["mass"], elements["nodes"], mass[:, None] / 2.0)
    return replace(model, nodes=nodes, parts=replace(model.parts, beams=beams), clean=model.clean or model)
