"""Collects nodes and elements, part by part."""

from time import thread_time
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import ValidationError

from seapen.arrays import Floats, Indices, Records
from seapen.design.parts import Section
from seapen.design.schema import Design
from seapen.environment.seabed import Seabed
from seapen.errors import KeyPath, design_error
from seapen.limits import LONGEST_BUILD, MOST_NODES
from seapen.model.mesh import (
    ARM,
    BAR,
    BEAM,
    BOX,
    CONTACT,
    CYLINDER,
    HINGE,
    JOINT,
    LUMP,
    NODE,
    PANEL,
    STRAND,
    STRIP,
    Model,
    Parts,
)
from seapen.model.size import too_many_nodes


class Table:
    """A structured array that grows. A field that is not given is zero."""

    def __init__(self, dtype: np.dtype[np.void]) -> None:
        self._rows = np.zeros(64, dtype)
        self._count = 0

    @property
    def rows(self) -> Records:
        return self._rows[: self._count]

    def add(self, count: int, **fields: Any) -> range:
        added = range(self._count, self._count + count)
        if added.stop > len(self._rows):
            self._rows = np.concatenate([self._rows, np.zeros(added.stop, self._rows.dtype)])
        for name, values in fields.items():
            self._rows[name][added.start : added.stop] = values
        self._count = added.stop
        return added


class Builder:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.site = design.site
        self.seabed = Seabed(design.site)
        self.parts = Parts()
        self.curves: list[Floats] = []
        self.strands, self.hinges, self.joints = Table(STRAND), Table(HINGE), Table(JOINT)
        self.boxes, self.strips, self.contacts = Table(BOX), Table(STRIP), Table(CONTACT)
        self.nodes, self.bars, self.beams, self.arms = Table(NODE), Table(BAR), Table(BEAM), Table(ARM)
        self.cylinders, self.panels, self.lumps = Table(CYLINDER), Table(PANEL), Table(LUMP)
        self.path: KeyPath = ()
        """The key of the design that is being built, for errors."""
        self.seams: dict[tuple[int, int], list[int]] = {}
        """The nodes from one point to another, along a beam, a line or a net's edge. Nets are laced to them."""
        self._named: set[str] = set()
        self._began = thread_time()

    @property
    def part(self) -> int:
        """The part that new nodes and elements belong to."""
        return len(self.parts.names) - 1

    def begin(self, kind: str, name: str) -> None:
        label = f"{kind} {name}"
        if label in self._named:
            raise design_error(self.path, f"this makes a second {kind} named `{name}`. Rename one.")
        if thread_time() - self._began > LONGEST_BUILD:
            message = f"building the model takes more than the limit of {LONGEST_BUILD:g} s of processor time."
            raise design_error(self.path, f"{message} Use fewer parts, or a coarser mesh.")
        self._named.add(label)
        self.parts.names.append(label)

    def note_section(self, line: str, line_type: str, length: float) -> None:
        """Of a line whose length was worked out, and which absurd loads or stiffness can shrink to nothing."""
        try:
            self.parts.sections[line] = [Section(type=line_type, length=length)]
        except ValidationError:
            cause = f"line {line} would be {length:.3g} m long. Check its load, and the stiffness of `{line_type}`."
            raise design_error(self.path, cause) from None

    def new_group(self) -> int:
        self.parts.groups += 1
        return self.parts.groups - 1

    def make_room(self, nodes: int) -> None:
        if len(self.nodes.rows) + nodes > MOST_NODES:
            raise too_many_nodes(self.path)

    def add_nodes(self, positions: ArrayLike, held: ArrayLike = False) -> Indices:
        positions = np.asarray(positions, dtype=float).reshape(-1, 3)
        self.make_room(len(positions))
        added = self.nodes.add(len(positions), position=positions, held=held, part=self.part)
        return np.arange(added.start, added.stop)

    def add_arms(self, carriers: ArrayLike, positions: ArrayLike) -> Indices:
        """Nodes at these positions, each carried rigidly by its carrier."""
        return self._put_on_arms(carriers, self.add_nodes(positions))

    def carry(self, carrier: int, first_node: int) -> None:
        """The held nodes, from this one on, are held to the carrier instead of the earth."""
        held = self.nodes.rows["held"]
        held[self._put_on_arms(carrier, first_node + np.flatnonzero(held[first_node:]))] = False

    def _put_on_arms(self, carriers: ArrayLike, nodes: Indices) -> Indices:
        pairs = np.column_stack([np.broadcast_to(carriers, nodes.shape), nodes])
        self.arms.add(len(nodes), nodes=pairs, offset=self.position(nodes) - self.position(pairs[:, 0]))
        return nodes

    def position(self, nodes: Indices | int) -> Floats:
        return np.array(self.nodes.rows["position"][nodes])

    def lump_onto(self, nodes: ArrayLike, **amounts: ArrayLike) -> None:
        """Adds mass, rotary inertia or bed area to nodes, which may repeat."""
        for name, amount in amounts.items():
            np.add.at(self.nodes.rows[name], np.asarray(nodes), amount)

    def finish(self) -> Model:
        rows = {name: table.rows.copy() for name, table in vars(self).items() if isinstance(table, Table)}
        return Model(site=self.site, seabed=self.seabed, curves=self.curves, parts=self.parts, **rows)


def in_pairs(nodes: ArrayLike, closed: bool = False) -> Indices:
    """Each node with the next, as (pairs, 2)."""
    nodes = np.asarray(nodes, dtype=np.int64)
    pairs = np.column_stack([nodes, np.roll(nodes, -1)])
    return pairs if closed else pairs[:-1]
