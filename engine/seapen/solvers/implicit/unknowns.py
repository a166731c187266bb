"""The implicit integrator's unknowns, three at a time: the shift of each free node, and the turn of each that turns."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from seapen.arrays import Indices
from seapen.compute.patterns import fill_pattern
from seapen.model.mesh import Model

SHIFT, TURN = 0, 1


class Unknowns(NamedTuple):
    numbers: Indices  # (nodes, 2): of its shift and its turn, in the order of elimination; -1 for none
    columns: list[Indices]  # the pattern of the factors


def unknowns_of(model: Model) -> Unknowns:
    carriers = model.carriers
    on_arm = carriers != np.arange(len(carriers))
    exists = np.column_stack([~model.nodes["held"] & ~on_arm, model.nodes["turns"]])
    numbers = np.where(exists, np.cumsum(exists).reshape(-1, 2) - 1, -1)
    moved_by = np.where(on_arm[:, None], numbers[carriers], numbers * [1, 0] - [0, 1])  # what shifts each node
    coupled = [moved_by[each["nodes"]] for each in (model.bars, model.strands, model.hinges, model.arms)]
    coupled += [np.dstack([moved_by, numbers])[each["nodes"]] for each in (model.beams, model.joints, model.contacts)]
    pairs = np.concatenate(
        [
            groups.reshape(len(groups), size)[:, pair]
            for groups in coupled
            for size in [int(np.prod(groups.shape[1:]))]
            for pair in combinations(range(size), 2)
        ]
    )
    order, columns = fill_pattern(int(exists.sum()), np.unique(pairs[pairs.min(axis=1) >= 0], axis=0))
    numbers[exists] = order
    return Unknowns(numbers, columns)
