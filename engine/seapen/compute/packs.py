"""Elements, sorted into packs of eight that one vector instruction serves."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from seapen.arrays import Floats, Indices
from seapen.compute import tables
from seapen.compute.arithmetic import in_every_lane, sum_of_lanes
from seapen.compute.jit import inline
from seapen.compute.native import WIDTH, Vec
from seapen.compute.tables import add_to, new_table, read3, read4, scatter, scatter_add, store
from seapen.compute.team import UNSPLIT, Edges

_SHORTEST_RUN = 3  # a shorter one is cheaper to gather than to pad
_NEIGHBOURHOOD = 512  # slots, whose rows stay in a core's nearest cache
_APART, _SHARED = -1, -2


class Packs(NamedTuple):
    slots: Indices  # (corners, lanes): where each element's corners are in the node table
    firsts: Indices  # (corners, packs): the first slot if the rest follow it; _SHARED if all are one; or else _APART
    kinds: Indices  # of each pack
    edges: Edges
    table: Floats  # the elements' own quantities. A spare lane holds zeros, and so exerts nothing
    lane_of: Indices  # for each element as it was given


def pack(
    corners: Indices, rows: int, split: int = UNSPLIT, kinds: Indices | None = None, links: Indices | None = None
) -> Packs:
    """`corners` is (elements, corners). Cases that are stepped together lie side by side, so they always form runs.

    Elements of different `kinds` never share a pack. `links` are further corners, which are columns of other tables.
    """
    kinds = np.zeros(len(corners), np.int64) if kinds is None else kinds.astype(np.int64)
    pieces = _runs(corners, kinds)
    is_long = (pieces >= 0).sum(axis=1) >= _SHORTEST_RUN
    runs, short = pieces[is_long], pieces[~is_long]
    loose = _bundles(short[short >= 0], corners, kinds, split)
    members = np.concatenate([runs, loose])
    standing_in = np.where(members < 0, members[:, :1], members)  # a spare lane repeats the first
    slots = corners[standing_in]
    slots[: len(runs)] = slots[: len(runs), :1] + np.arange(WIDTH)[:, None]
    zones = _zones(slots, split, axis=(1, 2))
    # Runs of one shape follow each other, so that a pack seldom waits for the sums that the last one stored.
    first, last = slots[:, 0, 0], slots[:, 0, -1]
    order = np.lexsort((first, last - first, first // _NEIGHBOURHOOD, np.arange(len(members)) >= len(runs), zones))
    if links is not None:
        slots = np.concatenate([slots, links[standing_in]], axis=2)
    slots, members = slots[order].transpose(2, 0, 1), members[order]
    lane_of = np.empty(len(corners), np.int64)
    lane_of[members[members >= 0]] = np.flatnonzero(members >= 0)
    steps = np.diff(slots)
    firsts = np.where((steps == 1).all(axis=2), slots[..., 0], np.where(steps.any(axis=2), _APART, _SHARED))
    _, second, seam, end = (WIDTH * np.searchsorted(zones[order], range(4))).tolist()
    return Packs(
        slots=np.array(slots.reshape(len(slots), -1), np.int64, order="C"),
        firsts=np.array(firsts, np.int32, order="C"),
        kinds=kinds[members[:, 0]],
        edges=(0, second, seam, end),
        table=new_table(rows, end),
        lane_of=lane_of,
    )


def _runs(corners: Indices, kinds: Indices) -> Indices:
    shapes = np.column_stack([corners[:, 1:] - corners[:, :1], kinds])
    order = np.lexsort((corners[:, 0], *shapes.T))
    return _in_eights(order, np.column_stack([shapes[order], corners[order, 0] - np.arange(len(order))]))


def _bundles(elements: Indices, corners: Indices, kinds: Indices, split: int) -> Indices:
    keys = np.column_stack([kinds[elements], _zones(corners[elements], split, axis=(1,))])
    order = np.lexsort((corners[elements, 0], *keys.T))
    return _in_eights(elements[order], keys[order])


def _in_eights(elements: Indices, keys: Indices) -> Indices:
    """(packs, 8), with -1 in spare lanes. A new pack starts wherever the row of keys changes."""
    counted = np.arange(len(elements))
    changes = np.diff(keys, axis=0, prepend=keys[:1]).any(axis=1)
    lanes = (counted - np.maximum.accumulate(counted * changes)) % WIDTH
    members = np.full((np.count_nonzero(lanes == 0), WIDTH), -1)
    members[np.cumsum(lanes == 0) - 1, lanes] = elements
    return members


def _zones(slots: Indices, split: int, axis: tuple[int, ...]) -> Indices:
    return np.asarray(np.where((slots < split).all(axis), 0, np.where((slots >= split).all(axis), 1, 2)))


def fill(packs: Packs, row: int, values: Floats) -> None:
    """Sets a number or a vector for each element."""
    columns = np.atleast_2d(values.T)
    packs.table[row : row + len(columns), packs.lane_of] = columns


@inline
def kind_of(packs: Packs, lane: int) -> int:
    return int(packs.kinds[lane >> 3])


def _reader(load: Callable[..., Any], gather: Callable[..., Any]) -> Callable[[Floats, int, Packs, int, int], Vec]:
    @inline
    def at_corner(nodes: Floats, row: int, packs: Packs, corner: int, lane: int) -> Vec:
        first = packs.firsts[corner, lane >> 3]
        return load(nodes, row, first) if first >= 0 else gather(nodes, row, packs.slots, corner, lane)

    return at_corner


at_corner = _reader(tables.load, tables.gather)
at_corner3 = _reader(tables.load3, tables.gather3)
at_corner4 = _reader(tables.load4, tables.gather4)


@inline
def add_at_corner(nodes: Floats, row: int, packs: Packs, corner: int, lane: int, value: Vec) -> None:
    first = packs.firsts[corner, lane >> 3]
    if first >= 0:
        add_to(nodes, row, first, value)
    else:
        scatter_add(nodes, row, packs.slots, corner, lane, value)


@inline
def set_at_corner(nodes: Floats, row: int, packs: Packs, corner: int, lane: int, value: Vec) -> None:
    first = packs.firsts[corner, lane >> 3]
    if first >= 0:
        store(nodes, row, first, value)
    else:
        scatter(nodes, row, packs.slots, corner, lane, value)


# A hub is a corner that whole packs often share, such as the body that carries eight arms.


@inline
def at_hub3(nodes: Floats, row: int, packs: Packs, corner: int, lane: int) -> Vec:
    if packs.firsts[corner, lane >> 3] == _SHARED:
        return in_every_lane(read3(nodes, row, packs.slots[corner, lane]))
    return at_corner3(nodes, row, packs, corner, lane)


@inline
def at_hub4(nodes: Floats, row: int, packs: Packs, corner: int, lane: int) -> Vec:
    if packs.firsts[corner, lane >> 3] == _SHARED:
        return in_every_lane(read4(nodes, row, packs.slots[corner, lane]))
    return at_corner4(nodes, row, packs, corner, lane)


@inline
def add_at_hub(nodes: Floats, row: int, packs: Packs, corner: int, lane: int, value: Vec) -> None:
    if packs.firsts[corner, lane >> 3] == _SHARED:
        add_to(nodes, row, packs.slots[corner, lane], sum_of_lanes(value))
    else:
        add_at_corner(nodes, row, packs, corner, lane, value)
