"""Two threads that step one large case together.

The slots are split in two. Elements then fall in three zones: those wholly in each half, and those of the seam between.
Each thread takes its half, and then the leader takes the seam. One thread alone adds the same numbers in the same
order, so a result does not depend on how many worked on it.
"""

from typing import NamedTuple, TypeAlias

from numba import types

from seapen.arrays import Floats
from seapen.compute.jit import inline
from seapen.compute.native import WIDTH, Call, Value, native
from seapen.compute.tables import address, new_table, read, write

UNSPLIT = 1 << 62  # a split past every slot

Edges: TypeAlias = tuple[int, int, int, int]
"""The first lane of each zone, and the end of the last."""
Zones: TypeAlias = tuple[int, int]
"""The first zone, and the one after the last."""
EVERY_ZONE = (0, 3)

_MEETINGS, _PARTED, PART = 0, 2, 3  # rows of the signals; the first two count each member's meetings


class Team(NamedTuple):
    member: int  # 0 leads
    size: int
    signals: Floats  # setting row PART asks the leader to go on alone


def new_team(size: int) -> list[Team]:
    signals = new_table(PART + 1, 1)
    return [Team(member, size, signals) for member in range(size)]


def _signal(call: Call) -> Value:
    return address(call, 0, call.index(1), call.context.get_constant(types.intp, 0))


def _publish(call: Call) -> Value:
    call.builder.store_atomic(call.values[2], _signal(call), "release", 8)
    return call.context.get_dummy_value()


_announce = native("announce", lambda *kinds: types.none, _publish)
_observe = native(
    "observe", lambda *kinds: types.float64, lambda call: call.builder.load_atomic(_signal(call), "acquire", 8)
)


@inline
def meet(team: Team) -> None:
    """Waits for the other member, and then sees all that it wrote. It spins, since waking a thread outlasts a step."""
    if team.size > 1:
        meetings = read(team.signals, _MEETINGS + team.member, 0) + 1.0
        _announce(team.signals, _MEETINGS + team.member, meetings)
        while _observe(team.signals, _MEETINGS + 1 - team.member) < meetings:
            pass


@inline
def regroup(team: Team) -> Team:
    """A meeting, after which the size is 1 if they have been asked to part. The other member must then stop."""
    if team.member == 0:
        write(team.signals, _PARTED, 0, _observe(team.signals, PART))
    meet(team)
    return Team(team.member, team.size if read(team.signals, _PARTED, 0) == 0.0 else 1, team.signals)


@inline
def zones_of(team: Team, turn: int) -> Zones:
    """In turn 0, a member's half or both halves. In turn 1, the seam for the leader and nothing for the other."""
    return (2, 3 - team.member) if turn else (team.member, team.member + 3 - team.size)


@inline
def within(edges: Edges, zones: Zones) -> range:
    """The first lane of each pack."""
    return range(edges[zones[0]], edges[zones[1]], WIDTH)


@inline
def any_within(edges: Edges, zones: Zones) -> bool:
    return edges[zones[0]] < edges[zones[1]]


@inline
def lies_within(lane: int, edges: Edges, zones: Zones) -> bool:
    return edges[zones[0]] <= lane < edges[zones[1]]
