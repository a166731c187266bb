"""What is measured once in each load interval, since it changes only when the loads are refreshed."""

from seapen.arrays import Floats, Records
from seapen.compute import rows
from seapen.compute.algebra import cross, dot, vec
from seapen.compute.jit import inline, stage
from seapen.compute.tables import read, read3, write
from seapen.compute.team import Team
from seapen.environment.kinematics import Seas, elevation_at
from seapen.environment.seabed import ON_BED
from seapen.loads.summing import total_of
from seapen.solvers.stepping.end_forces import refresh_attached
from seapen.solvers.stepping.gauges import VALUE, Gauges, set_vector


@inline
def _penetration(nodes: Floats, slot: int) -> float:
    return float(
        read(nodes, rows.BED_LEVEL, slot) - dot(read3(nodes, rows.BED_NORMAL, slot), read3(nodes, rows.PLACE, slot))
    )


@inline
def _touches_bed(nodes: Floats, slot: int) -> bool:
    return bool(_penetration(nodes, slot) >= -ON_BED * abs(read(nodes, rows.PLACE + 2, slot)))


@inline
def _laid_share(nodes: Floats, slot: int) -> float:
    """Of a free node's weight, that the bed bears. This finds the touchdown between nodes."""
    support = read(nodes, rows.BED_STIFFNESS, slot) * _penetration(nodes, slot)
    weight = -dot(read3(nodes, rows.STEADY_LOAD, slot), read3(nodes, rows.BED_NORMAL, slot))
    return 0.0 if support <= 0.0 else 1.0 if support >= weight else float(support / weight)


@inline
def _laid_lengths(nodes: Floats, line_nodes: Records, line: Records) -> tuple[float, float]:
    laid, rope = 0.0, 0.0
    for k in range(line.first, line.stop):
        node = line_nodes[k]
        share = _laid_share(nodes, node.slot)
        if read(nodes, rows.FREE, node.slot) == 0.0 and _touches_bed(nodes, node.slot):
            # An anchor goes by its neighbour.
            neighbour = line_nodes[k + 1 if k == line.first else k - 1].slot
            share = 1.0 if _touches_bed(nodes, neighbour) else 0.0
        laid, rope = laid + share * node.length, rope + share * node.rope_length
    return laid, rope


@inline
def _enclosed_volume(nodes: Floats, gauges: Gauges, cage: Records) -> float:
    """The sum of pyramids from the middle of the net's top rim."""
    apex, volume, corners = vec(0.0, 0.0, 0.0), 0.0, gauges.cage_panels
    for k in range(cage.first_rim, cage.stop_rim):
        apex += read3(nodes, rows.POSITION, gauges.rims[k]) * (1.0 / (cage.stop_rim - cage.first_rim))
    for k in range(cage.first, cage.stop):
        a, b = read3(nodes, rows.POSITION, corners[k, 0]), read3(nodes, rows.POSITION, corners[k, 1])
        c, d = read3(nodes, rows.POSITION, corners[k, 2]), read3(nodes, rows.POSITION, corners[k, 3])
        volume += dot(0.25 * (a + b + c + d) - apex, cross(c - a, d - b))
    return volume / 6.0


@stage
def read_slow_gauges(nodes: Floats, totals: Floats, seas: Seas, gauges: Gauges, team: Team, time: float) -> None:
    for k in range(team.member, len(gauges.volumes), team.size):
        write(gauges.channels, VALUE, gauges.volumes[k].channel, _enclosed_volume(nodes, gauges, gauges.volumes[k]))
    if team.member == team.size - 1:
        for line in gauges.laid:
            laid, rope = _laid_lengths(nodes, gauges.line_nodes, line)
            write(gauges.channels, VALUE, line.channel, laid)
            write(gauges.channels, VALUE, line.channel + 1, rope)
    if team.member:
        return
    refresh_attached(nodes, seas.water[0], gauges.end_forces)
    for case in range(len(seas.weather)):
        surface = seas.weather[case].level + elevation_at(seas, case, vec(0.0, 0.0, 0.0), time)
        write(gauges.channels, VALUE, case * gauges.channels_per_case, surface)
    for point in gauges.points:
        if point.is_buoy:
            draft = read(nodes, rows.SURFACE, point.slot) - read(nodes, rows.PLACE + 2, point.slot)
            write(gauges.channels, VALUE, point.channel + 3, draft)
    for gauge in gauges.forces:
        total = vec(0.0, 0.0, 0.0)
        for group in range(gauge.first, gauge.stop, gauge.stride):
            total += total_of(totals, group)
        set_vector(gauges.channels, gauge.channel, total)
