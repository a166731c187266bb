"""Where each attempt at a batch writes its frames, and the removal of those that nothing refers to.

No two attempts share a place, so a worker that was given up for dead cannot spoil its successor's results.
"""

import logging

from seapen.results.checkpoints import remove_checkpoint
from seapen.results.store import remove_case, remove_results
from seapen_backend.resources import Resources
from seapen_backend.store import batches
from seapen_backend.store.tables.runs import BatchRow

_log = logging.getLogger(__name__)


def folder_of(batch: BatchRow, attempt: int) -> str:
    """Within the run's results. The first attempts at a stage's batches share one, each with its own cases in it."""
    if attempt > 1:
        return f"/batch-{batch.id}-attempt-{attempt}"
    return "" if batch.run.kind == "simulation" else f"/stage-{batch.stage_id}"


def remove_leftovers(resources: Resources, batch_id: int) -> None:
    """Safe at any time, since a place that has fallen out of use is never used again."""
    try:
        with resources.database.write() as session:  # locked, so that the rows agree
            batch = batches.lock(session, batch_id)
            if batch is None or batch.stage_id is None:
                return
            root, checkpoint = resources.results_of(batch.run_id), batch.checkpoint
            folders = {attempt: folder_of(batch, attempt) for attempt in range(1, batch.attempt + 1)}
            uses = {case.place: case.store if case.store_run_id else None for case in batch.cases if not case.reused}
            is_running = batch.status == "running"
        for attempt, folder in folders.items():
            if attempt == checkpoint or (is_running and attempt == len(folders)):
                continue
            if attempt > 1 and folder not in uses.values():
                remove_results(root + folder)
                continue
            for place, used in uses.items():
                remove_checkpoint(root + folder, place)
                if used != folder:
                    remove_case(root + folder, place)
    except Exception as error:  # each kind of store has errors of its own, and only space is lost
        _log.warning("What an earlier attempt wrote could not be removed: %s", error)
