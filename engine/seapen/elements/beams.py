"""Co-rotational beams: stretching, bending in two planes, and torsion, under rotations of any size.

Each node carries the section's axes with it. The strains are the small angles between those axes and the chord, so
a rigid motion strains nothing, and the forces are the exact gradient of the Euler-Bernoulli strain energy.
"""

from seapen.arrays import Floats, Records
from seapen.compute.algebra import cross, dot, norm, rotated, vec
from seapen.compute.arithmetic import maximum, sqrt
from seapen.compute.jit import inline, stage
from seapen.compute.native import Lanes, Vec
from seapen.compute.packs import Packs, add_at_corner, at_corner3, at_corner4, fill, pack
from seapen.compute.peaks import keep_most
from seapen.compute.rows import ATTITUDE, FORCE, MOMENT, POSITION, Rows
from seapen.compute.tables import load, load3, read, store
from seapen.compute.team import UNSPLIT, Zones, within

_ROWS = Rows()
_SIDE, _UP, _LAST_STRAINS = _ROWS.take(3), _ROWS.take(3), _ROWS.take(6)
_LENGTH, _AXIAL, _BENDING_SIDE, _BENDING_UP, _TORSION, _DAMPING = (_ROWS.take() for _ in range(6))
_DIRECT_STRESS, _SHEAR_STRESS, _RADIUS, _REACH_SIDE, _REACH_UP, STRESS, PEAK_STRESS = (_ROWS.take() for _ in range(7))


def pack_beams(beams: Records, split: int = UNSPLIT) -> Packs:
    packs, length = pack(beams["nodes"], _ROWS.count, split), beams["length"]
    for row, values in (
        (_SIDE, beams["side"]),
        (_UP, beams["up"]),
        (_LENGTH, length),
        (_AXIAL, beams["axial"] / length),
        (_BENDING_SIDE, beams["bending_side"] / length),
        (_BENDING_UP, beams["bending_up"] / length),
        (_TORSION, beams["torsion"] / length),
        (_DIRECT_STRESS, beams["youngs_modulus"] / length),
        (_SHEAR_STRESS, beams["shear_modulus"] * beams["twist_radius"] / length),
        (_RADIUS, beams["radius"]),
        (_REACH_SIDE, beams["reach_side"]),
        (_REACH_UP, beams["reach_up"]),
        (_DAMPING, beams["damping_time"]),
    ):
        fill(packs, row, values)
    return packs


@inline
def _damped(table: Floats, lane: int, which: int, strain: Lanes, damping: Lanes, keeping: bool) -> Lanes:
    change = strain - load(table, _LAST_STRAINS + which, lane)
    if keeping:
        store(table, _LAST_STRAINS + which, lane, strain)
    return strain + damping * change


@inline
def _fibre_stretch(table: Floats, lane: int, bend_side: Lanes, bend_up: Lanes) -> Lanes:
    """Of the outermost fibre, from curvature x length in each plane."""
    within_tube = load(table, _RADIUS, lane) * sqrt(bend_side * bend_side + bend_up * bend_up)
    return load(table, _REACH_SIDE, lane) * abs(bend_side) + load(table, _REACH_UP, lane) * abs(bend_up) + within_tube


@stage
def add_beam_forces(nodes: Floats, beams: Packs, zones: Zones, rate: float, keeping: bool, counting: bool) -> None:
    table = beams.table
    for lane in within(beams.edges, zones):
        chord = at_corner3(nodes, POSITION, beams, 1, lane) - at_corner3(nodes, POSITION, beams, 0, lane)
        length = maximum(norm(chord), 1e-100)
        per_length = 1.0 / length
        along = chord * per_length
        attitude_a, attitude_b = (
            at_corner4(nodes, ATTITUDE, beams, 0, lane),
            at_corner4(nodes, ATTITUDE, beams, 1, lane),
        )
        side, up = load3(table, _SIDE, lane), load3(table, _UP, lane)
        side_a, up_a = rotated(attitude_a, side), rotated(attitude_a, up)
        side_b, up_b = rotated(attitude_b, side), rotated(attitude_b, up)

        # Stretch, twist, and curvature x length at each end in each plane.
        damping = rate * load(table, _DAMPING, lane)
        stretch = _damped(table, lane, 0, length - load(table, _LENGTH, lane), damping, keeping)
        twist = _damped(table, lane, 1, 0.5 * (dot(up_a, side_b) - dot(side_a, up_b)), damping, keeping)
        bend_side_a = _damped(table, lane, 2, -dot(along, 4.0 * side_a + 2.0 * side_b), damping, keeping)
        bend_side_b = _damped(table, lane, 3, -dot(along, 2.0 * side_a + 4.0 * side_b), damping, keeping)
        bend_up_a = _damped(table, lane, 4, -dot(along, 4.0 * up_a + 2.0 * up_b), damping, keeping)
        bend_up_b = _damped(table, lane, 5, -dot(along, 2.0 * up_a + 4.0 * up_b), damping, keeping)

        stiff_side, stiff_up = load(table, _BENDING_SIDE, lane), load(table, _BENDING_UP, lane)
        bending_a = stiff_side * bend_side_a * side_a + stiff_up * bend_up_a * up_a
        bending_b = stiff_side * bend_side_b * side_b + stiff_up * bend_up_b * up_b
        torque = 0.5 * load(table, _TORSION, lane) * twist * (cross(up_a, side_b) - cross(side_a, up_b))
        shear = (bending_a + bending_b) * per_length
        pull = (load(table, _AXIAL, lane) * stretch + dot(along, shear)) * along - shear
        add_at_corner(nodes, FORCE, beams, 0, lane, pull)
        add_at_corner(nodes, MOMENT, beams, 0, lane, cross(bending_a, along) - torque)
        add_at_corner(nodes, FORCE, beams, 1, lane, -pull)
        add_at_corner(nodes, MOMENT, beams, 1, lane, cross(bending_b, along) + torque)
        if not keeping:
            continue

        bent = maximum(
            _fibre_stretch(table, lane, bend_side_a, bend_up_a), _fibre_stretch(table, lane, bend_side_b, bend_up_b)
        )
        direct = load(table, _DIRECT_STRESS, lane) * (abs(stretch) + bent)
        twisting = load(table, _SHEAR_STRESS, lane) * twist
        von_mises = sqrt(direct * direct + 3.0 * twisting * twisting)
        store(table, STRESS, lane, von_mises)
        if counting:
            keep_most(table, PEAK_STRESS, lane, von_mises)


@inline
def section_forces(table: Floats, lane: int, end: int) -> tuple[Vec, Vec]:
    """At one end of one element: axial force and shear each way, then torque and bending moment each way.

    Tension is positive, and so is a moment that curves the beam towards its side or its top. Shear is the slope of
    that moment from end a to end b.
    """
    side, up = read(table, _BENDING_SIDE, lane), read(table, _BENDING_UP, lane)
    side_a, side_b = -side * read(table, _LAST_STRAINS + 2, lane), side * read(table, _LAST_STRAINS + 3, lane)
    up_a, up_b = -up * read(table, _LAST_STRAINS + 4, lane), up * read(table, _LAST_STRAINS + 5, lane)
    axial, length = read(table, _AXIAL, lane) * read(table, _LAST_STRAINS, lane), read(table, _LENGTH, lane)
    torque = read(table, _TORSION, lane) * read(table, _LAST_STRAINS + 1, lane)
    moments = vec(torque, side_b, up_b) if end else vec(torque, side_a, up_a)
    return vec(axial, (side_b - side_a) / length, (up_b - up_a) / length), moments
