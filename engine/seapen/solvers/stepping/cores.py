"""Steps one large case on two cores, for as long as that is quicker than on one."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from math import inf
from time import perf_counter

from seapen.compute.team import PART, Team, new_team
from seapen.machine import usable_cores

_PATIENCE = 1.25  # times as long as one thread would take, after which the pair is parted
_LONGEST_REST = 64  # stretches


class Cores:
    """Two threads that meet at every step crawl if other work takes a core from either. So the first stretch is timed
    on one thread, and a pair that falls behind that pace is parted. It is tried again at once, and then after ever
    longer rests."""

    def __init__(self, cores: int) -> None:
        self._pace, self._rest = inf, 0  # s for an interval on one thread
        self._resting = 1.0 if min(cores, usable_cores()) > 1 else inf

    def run(self, stretch: Callable[[Team], None], intervals: int) -> None:
        if self._resting or not intervals:
            started = perf_counter()
            stretch(*new_team(1))
            if intervals:
                self._pace, self._resting = (perf_counter() - started) / intervals, self._resting - 1
        elif in_a_pair(stretch, _PATIENCE * self._pace * intervals):
            self._rest = 0
        else:
            self._resting, self._rest = self._rest, min(2 * self._rest + 1, _LONGEST_REST)


def in_a_pair(stretch: Callable[[Team], None], patience: float) -> bool:
    """False if the leader had to finish alone, since `patience` seconds had passed."""
    leader, partner = new_team(2)
    with ThreadPoolExecutor(1) as threads:

        def lead() -> None:  # away from the main thread, where Ctrl-C could leave one member waiting for ever
            with ThreadPoolExecutor(1) as other:
                other.submit(stretch, partner)
                stretch(leader)

        leading = threads.submit(lead)
        in_time = bool(wait([leading], patience).done)
        leader.signals[PART] = 1.0
        leading.result()
    return in_time
