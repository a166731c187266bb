"""Lines that end in the water, as a broken leg does."""

import numpy as np

from seapen.arrays import Flags
from seapen.model.mesh import Model


def loose_ends(model: Model) -> Flags:
    """The nodes that hang by one line from the rest."""
    count, links = len(model.nodes), model.links
    may_hang, loose = ~model.nodes["held"] & ~model.nodes["turns"], np.zeros(count, dtype=bool)
    may_hang[model.arms["nodes"]] = False
    while (tips := may_hang & (np.bincount(links.ravel(), minlength=count) == 1)).any():
        loose |= tips
        links = links[~tips[links].any(axis=1)]
    return loose
