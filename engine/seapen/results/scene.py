"""What a viewer draws: the engine's own nodes, and which of them each part joins. Metres, z up."""

from typing import Literal

from seapen.design.materials import Material
from seapen.results.base import Result
from seapen.results.summary import Role


class SceneLine(Result):
    name: str
    role: Role
    nodes: list[int]
    """From end a to end b."""
    first_segment: int
    """Segment k, between nodes[k] and nodes[k + 1], is column first_segment + k of a frame's tension."""
    diameters: list[float]
    """Of each segment."""
    materials: list[Material]


class SceneTube(Result):
    """One pipe. A twin-tube collar has two, which share their stress columns."""

    name: str
    role: Literal["collar", "sinker_tube", "beam"]
    cage: str | None
    nodes: list[int]
    closed: bool
    """Whether the last node joins the first."""
    diameter: float
    first_element: int
    """Span k, from nodes[k] to the next, is column first_element + k of a frame's stress."""


class SceneBox(Result):
    """A beam whose section is not round, drawn as its outline."""

    name: str
    left: list[int]
    right: list[int]
    """A pair of nodes lies across each section, level with its centre and equally far from it."""
    width: float
    height: float
    first_element: int
    """Span k is column first_element + k of a frame's stress."""


class SceneBody(Result):
    name: str
    nodes: tuple[int, int, int]
    """At its origin, and some way from that along its x axis and along its y axis."""
    vertices: list[tuple[float, float, float]]
    """Of its hull, in its own axes."""
    triangles: list[tuple[int, int, int]]
    """Anticlockwise from outside."""


class SceneNet(Result):
    name: str
    """Of the net, or of its cage."""
    panels: list[tuple[int, int, int, int]]
    """Corners in order round the edge. In a triangle the last two are the same node."""


class SceneCrop(Result):
    """A lantern net or a dropper, hanging from a raft or a longline."""

    name: str
    """Of the raft or longline, then its number: `frame.A1.lantern.12`."""
    kind: Literal["lantern", "dropper"]
    nodes: list[int]
    """From the top down. The first is on the rope that carries it, and all the rest of the string is crop."""
    diameter: float
    tiers: int
    """Compartments of equal height, each with a floor. 0 for a dropper."""


class ScenePoint(Result):
    name: str
    kind: Literal["fixed", "clamped", "free", "buoy", "anchor", "plate", "on_body"]
    node: int
    shape: Literal["cylinder", "sphere"]
    diameter: float
    """0 for a point that has no size."""
    height: float
    centre_height: float
    """From the node up to the middle of the shape. A buoy's node is its keel."""


class SceneSeabed(Result):
    """The seabed round the design, as the engine samples it."""

    x: list[float]
    y: list[float]
    depths: list[list[float]]
    """A row for each y."""


class Scene(Result):
    depth: float
    seabed: SceneSeabed | None = None
    """None where it is level, at `depth`."""
    positions: list[tuple[float, float, float]]
    """Of each node as built, before any solving."""
    lines: list[SceneLine]
    tubes: list[SceneTube]
    bodies: list[SceneBody] = []
    boxes: list[SceneBox] = []
    hinges: list[int] = []
    """The node at each hinge of a beam."""
    springs: list[tuple[int, int]] = []
    nets: list[SceneNet]
    points: list[ScenePoint]
    slings: list[tuple[int, int]]
    """Short ropes from a net to its sinker tube."""
    brackets: list[tuple[int, int]]
    """Across a collar, from its inner tube to its outer tube."""
    crops: list[SceneCrop] = []


class SurfaceProfile(Result):
    """Where a frame's surface values lie, for one long-crested train of waves.

    Value k is the elevation at every (x, y) with x cos(heading) + y sin(heading) = start + k spacing. The profile
    covers a circle round the design, with a margin.
    """

    heading: float
    """Radians from +x to +y, the way the waves travel."""
    start: float
    spacing: float
    count: int


class Timeline(Result):
    """How a case's frames are laid out. Frame k is at k x frame_interval; frame 0 is the static equilibrium."""

    frame_interval: float
    """s; 0 for a static case, which has one frame."""
    frame_count: int
    """When the case has run to its end."""
    settle: float
    nodes: int
    segments: int
    beam_elements: int
    surface: SurfaceProfile | None
    """None when there are no waves."""
    cross_seas: list[SurfaceProfile] = []
    """Further trains of a short-crested sea or a swell. Their values follow the first's in a frame, and add to it."""
    water_level: float = 0.0
    """m of tide and surge, which the waves ride on."""
    wind_speed: float = 0.0
    wind_heading: float = 0.0
    current_speed: float
    current_heading: float
    """Radians from +x to +y, the way the current flows."""
