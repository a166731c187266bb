"""Gives this engine the runs that were still waiting when another version was stopped.

A run that a worker has begun is left as it is, since it may hold that version's results or checkpoints. The next
worker fails what remains of it.
"""

import logging

from seapen.errors import DesignError
from seapen.reading import parse_with_uploads
from seapen.version import __version__
from seapen_backend.store import runs
from seapen_backend.store.database import Database
from seapen_backend.store.tables.runs import RunRow
from seapen_backend.studies.plans import PlannedStage, plan_simulation

_log = logging.getLogger(__name__)


def carry_over_waiting_runs(database: Database) -> int:
    """Gives their number. For the start of a release, before its workers start."""
    with database.read() as session:
        waiting = runs.never_begun(session, other_than=__version__)
    return sum(_carry_over(database, run_id) for run_id in waiting)


def _carry_over(database: Database, run_id: str) -> bool:
    with database.write() as session:
        run = runs.get(session, run_id, lock=True)
        if not runs.never_begun(session, other_than=__version__, only=run_id):
            return False
        if run.kind == "simulation":  # a study has no plan until a worker begins it
            try:
                _redraw(run, _plan_of(run))
            except DesignError as error:
                _log.warning("This version refuses the run's design: %s", error, extra={"run_id": run_id})
                return False
        run.engine_version = __version__
    return True


def _plan_of(run: RunRow) -> PlannedStage:
    design, model = parse_with_uploads(run.source.document, lambda _: None)
    return plan_simulation(design, model, [case.name for case in run.cases], None)


def _redraw(run: RunRow, planned: PlannedStage) -> None:
    """The frames will be of this engine's mesh. The batches stay, with their integrators and their turns."""
    [stage], lengths = run.stages, {case.name: case.total_s for case in planned.cases}
    stage.scene, stage.nodes = planned.scene, len(planned.scene["positions"])
    for case in run.cases:
        case.total_s = lengths[case.name]
