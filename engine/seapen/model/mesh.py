"""The model: nodes, the few kinds of element that join and load them, and the parts that they belong to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from seapen.arrays import Floats, Indices, Records
from seapen.design.berths import Berth
from seapen.design.bodies import Body
from seapen.design.crops import Crop
from seapen.design.materials import LineType, NetType
from seapen.design.parts import Attachment, Section
from seapen.design.site import Site
from seapen.environment.seabed import Seabed
from seapen.hulls.hydrostatics import Hydrostatics
from seapen.model.elasticity import Springs
from seapen.results.scene import SceneBox, SceneTube
from seapen.results.summary import Role


def record(**fields: str) -> np.dtype[np.void]:
    return np.dtype(list(fields.items()), align=True)


SLANTS = 10  # angles to the flow at which a lantern's drag is tabulated

NODE = record(
    position="3f8",
    mass="f8",  # kg in air, of everything lumped here
    rotary_inertia="f8",  # kg m2
    bed_area="f8",  # m2 that bears on the seabed
    held="?",
    turns="?",  # has rotations to solve for
    part="i8",
)
BAR = record(
    nodes="2i8",
    length="f8",  # unstretched
    stiffness="f8",  # EA; the greatest, if it has more than one
    curve="i8",  # of Model.curves, counted from 1; 0 if it is linear
    dynamic_stiffness="f8",  # EA for changes from its static tension; 0 if that is no different
    damping_time="f8",  # s: tension = EA (strain + damping_time x strain rate)
    part="i8",
)
BEAM = record(
    nodes="2i8",
    length="f8",
    side="3f8",  # the section's y axis as built; a collar's tubes lie side by side along it
    up="3f8",  # its z axis
    axial="f8",  # EA
    bending_side="f8",  # EI against bending towards `side`
    bending_up="f8",
    torsion="f8",  # GJ
    damping_time="f8",
    youngs_modulus="f8",
    shear_modulus="f8",
    # The outermost fibre is `radius` beyond a corner: of a box, or of the rectangle round the centres of its tubes.
    radius="f8",
    reach_side="f8",
    reach_up="f8",
    twist_radius="f8",
    part="i8",
)
STRAND = record(  # the twines that run one way across a triangle of netting: from a corner to the side opposite
    nodes="3i8",
    weights="3f8",  # of the corners' positions, which sum to its span
    length="f8",
    stiffness="f8",
    damping_time="f8",
    stretched_length="f8",  # these two belong to a run
    peak_tension="f8",
    part="i8",
)
JOINT = record(  # a beam's hinge: from its point to the beam's own end node
    nodes="2i8",
    offset="3f8",  # of the hinge from the first node, where that is a body's
    axis="3f8",
    across="3f8",  # square to the axis
    holding="f8",  # N/m
    aligning="f8",  # N m per radian, that keeps the two sides' axes together; 0 for a ball joint
    spring="f8",  # N m per radian, about the axis
    part="i8",
)
HINGE = record(nodes="3i8", bars="2i8", lengths="2f8", stiffness="f8")  # N m per radian, at the middle node
MOST_SIDES = 64
CONTACT = record(  # between a body's upright side and a node of a collar
    nodes="2i8",
    sides=f"{3 * MOST_SIDES}f8",  # each one's outward normal in plan, as built, and how far out it keeps the node
    side_count="i8",
    stiffness="f8",
    friction="f8",
    grip="3f8",  # these two belong to a run: friction on the node and its place, in the body's axes as built
    place="3f8",
    part="i8",
)
ARM = record(nodes="2i8", offset="3f8")  # the second node is carried rigidly by the first
CYLINDER = record(
    nodes="2i8",
    length="f8",
    diameter="f8",
    size="f8",  # nominal diameter, which growth builds on
    fouled_sides="f8",  # 2 for chain, whose links have two legs
    mass="f8",
    drag_normal="f8",
    drag_axial="f8",
    added_normal="f8",
    added_axial="f8",
    wake="f8",  # the share of the current that netting upstream has taken
    porous="?",  # a length of lantern net, whose drag is that of the next two fields; see LanternDrag
    viscous="f4",
    porous_areas=f"(2,{SLANTS})f4",
    group="i8",  # which hydrodynamic total it adds to; 0 is no net or cage
)
BOX = record(  # each corner bears a quarter. They go in order round it, and the first two lie across one end
    nodes="4i8",
    length="f8",
    width="f8",
    height="f8",
    fill="f8",  # the share of width x height that displaces water
    drag="f8",
    added_mass="f8",
    group="i8",
)
STRIP = record(  # the waves that a pontoon makes, and those that it scatters
    nodes="2i8",
    length="f8",
    share="f8",  # of the section: a box has a strip along each side
    round="?",
    width="f8",
    height="f8",
    # These belong to a case, and are per metre of the whole section: sideways, then upward.
    draft="f8",
    added_mass="2f8",
    damping="2f8",
    exposure="2f8",  # the waves' motion on its wet surface, over that at its nodes
    group="i8",
)
PANEL = record(
    nodes="4i8",
    shares="4f8",  # of its load, for each corner
    least_area="f8",  # m2. Meshes that close up keep their twine, and so their drag
    twine_volume="f8",
    twine_diameter="f8",
    solidity="f8",
    screen="i8",
    encloses="?",  # part of a cage, with its normal pointing out
    shelter="f8",  # the current here over the free current, behind other cages
    group="i8",
)
LUMP = record(
    nodes="(1,)i8",
    sphere="?",  # or an upright cylinder
    diameter="f8",
    height="f8",
    centre_height="f8",  # above the node
    volume="f8",
    drag_area_across="f8",  # Cd x area
    drag_area_up="f8",
    added_volume_across="f8",  # added mass over water density
    added_volume_up="f8",
    group="i8",
)

PointKind = Literal["fixed", "clamped", "free", "buoy", "anchor", "plate", "on_body"]


class PointPart(NamedTuple):
    kind: PointKind
    node: int
    centre_height: float = 0.0
    lump: int | None = None
    fitting: str | None = None


class LinePart(NamedTuple):
    role: Role
    nodes: list[int]
    bars: range
    cylinders: range
    types: list[LineType]  # of each segment
    attachments: list[tuple[int, Attachment]]  # each with its node
    shackle: str | None


class BeamPart(NamedTuple):
    elements: Sequence[int]
    yield_stress: float | None
    floats: bool = False  # it is there to float, so a result in which it has sunk is no result
    type: str = ""  # of a beam that is reported by its own name
    bore: float = 0.0  # m2 that a puncture floods, in all its tubes


class NetCables(NamedTuple):
    """What a net has in place of panels."""

    netting: NetType
    cylinders: range
    cells: Indices  # (cells, 4) nodes, to draw


class NetPart(NamedTuple):
    group: int
    panels: range
    corners: Indices  # nodes
    cables: NetCables | None = None


class CagePart(NamedTuple):
    group: int
    panels: range
    rings: Indices  # (rings, around) nodes of the net, from its top down
    collar: BeamPart
    collar_nodes: Indices
    collar_angles: Floats  # of the middle of each element, from the grid's x axis
    sinker_tube: BeamPart | None
    shelters: bool
    depth: float = 0.0  # of its collar, if it is hung below the surface
    flooded: float = 0.0  # the share of its collar's bore that is full of water by design


class FramePart(NamedTuple):
    """A steel system or a globe, by the names of its parts."""

    beams: list[str]
    cages: list[str]


class CropPart(NamedTuple):
    """The lanterns or droppers of one raft or longline. The first axis of each array is the string."""

    type: str
    spec: Crop
    netting: NetType | None
    strength: float | None  # of a dropper's rope
    nodes: Indices  # from the top down
    bars: Indices
    cylinders: Indices
    shelters: bool


class BodyPart(NamedTuple):
    spec: Body
    afloat: Hydrostatics  # as it is built
    node: int  # at its centre of gravity
    marks: Indices  # nodes at its origin, and as far from that along its x and along its y
    outline: Floats  # (corners, 2): in plan, in its own axes
    group: int


class BerthPart(NamedTuple):
    spec: Berth
    rotation: float  # of its cage's grid
    propeller: int | None  # the node at its hub


class Pretension(NamedTuple):
    """Statics moves this leg's anchor along `outward` until its plate end carries `tension` in still water."""

    leg: str
    tension: float
    outward: Floats
    compliance: float  # m of span that the leg alone needs for each e-fold of tension
    # Unlike legs cannot all have their pretension at once. Each is then set with its plate held in its nominal place.
    holds_plate: bool


@dataclass
class Parts:
    """What a designer calls things. Solvers use these only to name what they report."""

    names: list[str] = field(default_factory=list)
    points: dict[str, PointPart] = field(default_factory=dict)
    lines: dict[str, LinePart] = field(default_factory=dict)
    beams: dict[str, BeamPart] = field(default_factory=dict)
    springs: dict[str, int] = field(default_factory=dict)  # each is a beam element that only stretches
    bodies: dict[str, BodyPart] = field(default_factory=dict)
    berths: dict[str, BerthPart] = field(default_factory=dict)  # by body
    nets: dict[str, NetPart] = field(default_factory=dict)
    cages: dict[str, CagePart] = field(default_factory=dict)
    frames: dict[str, FramePart] = field(default_factory=dict)
    crops: dict[str, CropPart] = field(default_factory=dict)
    sections: dict[str, list[Section]] = field(default_factory=dict)  # of lines that only their builder can describe
    pretensions: list[Pretension] = field(default_factory=list)
    tubes: list[SceneTube] = field(default_factory=list)
    boxes: list[SceneBox] = field(default_factory=list)
    slings: list[tuple[int, int]] = field(default_factory=list)
    brackets: list[tuple[int, int]] = field(default_factory=list)
    groups: int = 1


@dataclass(frozen=True)
class Model:
    site: Site
    seabed: Seabed
    nodes: Records
    bars: Records
    curves: list[Floats]
    strands: Records
    hinges: Records
    beams: Records
    joints: Records
    contacts: Records
    arms: Records
    cylinders: Records
    boxes: Records
    strips: Records
    panels: Records
    lumps: Records
    parts: Parts
    clean: "Model | None" = None
    """The same before marine growth, if it has any."""

    @property
    def springs(self) -> Springs:
        return Springs.of_bars(self.bars, self.curves)

    @property
    def has_netting(self) -> bool:
        return bool(len(self.panels) or self.parts.nets)

    @property
    def footprint(self) -> tuple[Floats, float]:
        """The centre and radius of a circle round it in plan."""
        plan = self.nodes["position"][:, :2]
        centre = (plan.min(axis=0) + plan.max(axis=0)) / 2.0
        return centre, float(np.linalg.norm(plan - centre, axis=1).max())

    def part_at(self, node: int) -> str:
        return self.parts.names[int(self.nodes["part"][node])]

    @property
    def carriers(self) -> Indices:
        """For each node, the node whose motion it follows: itself, unless it is on an arm."""
        carriers = np.arange(len(self.nodes))
        carriers[self.arms["nodes"][:, 1]] = self.arms["nodes"][:, 0]
        return carriers

    @property
    def links(self) -> Indices:
        """Every pair of nodes that something joins."""
        joined = (self.bars, self.strands, self.beams, self.joints, self.arms)
        return np.concatenate([*(each["nodes"][:, :2] for each in joined), self.strands["nodes"][:, ::2]])

    @property
    def segments(self) -> Indices:
        """The bars that belong to lines, line by line."""
        return np.array([bar for line in self.parts.lines.values() for bar in line.bars], dtype=np.int64)

    def on_carriers(self, values: Floats) -> Floats:
        """A value of each node, summed onto the nodes that carry them."""
        return np.bincount(self.carriers, values, len(self.nodes)).astype(float)
