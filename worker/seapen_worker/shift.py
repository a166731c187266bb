"""What one worker process does: claims batch after batch, watches its solver, and stores the outcome."""

import logging
from collections.abc import Callable
from contextlib import suppress
from time import monotonic, sleep

from sqlalchemy.exc import OperationalError
from structlog.contextvars import bound_contextvars

from seapen_backend.resources import Resources
from seapen_backend.services import batches
from seapen_backend.services.batches import WORKER_DIED, Claim, ClaimLostError, OtherVersionError
from seapen_backend.services.leftovers import remove_leftovers
from seapen_backend.studies.steering import Conclusion, NextStages
from seapen_worker.heartbeat import Heartbeat
from seapen_worker.messages import Failed, Outcome
from seapen_worker.slots import Slots
from seapen_worker.solver import Solver, SolverDiedError

_LOOK_INTERVAL_S = 0.1
_LONGEST_WITHOUT_SLOT_S = 60.0  # a cost is only a guess, and leaves out the panel method and stubborn statics
_PAUSE_AFTER_FAULT_S = 1.0

_log = logging.getLogger(__name__)


class _HandBackError(Exception):
    def __init__(self, *, is_long: bool) -> None:
        self.is_long = is_long


class Shift:
    def __init__(self, resources: Resources, slots: Slots, is_stopping: Callable[[], bool]) -> None:
        self._resources, self._slots, self._is_stopping = resources, slots, is_stopping
        self._has_slot = False
        self.solver = Solver()

    def work_until_idle(self) -> None:
        while not self._is_stopping():
            self._has_slot = self._slots.take()
            try:
                claim = batches.claim_next(self._resources, short_only=not self._has_slot)
                if claim is None:
                    return
                with bound_contextvars(run_id=claim.run_id, batch=claim.batch_id, attempt=claim.attempt):
                    self._do(claim)
                    remove_leftovers(self._resources, claim.batch_id)
            finally:
                self._slots.release()

    def _do(self, claim: Claim) -> None:
        """If not even its failure can be saved, the sweeper takes the batch back."""
        resources, began = self._resources, monotonic()
        with suppress(ClaimLostError):
            try:
                self._store(claim, self._solve(claim))
                _log.info("The batch has ended.", extra={"seconds": round(monotonic() - began, 2)})
            except ClaimLostError:
                _log.info("The batch was cancelled or taken back.")
            except _HandBackError as why:
                _log.info("The batch is handed back.")
                batches.take_back(resources, claim, None, is_long=why.is_long)
            except SolverDiedError:
                _log.warning("The solver died.")
                batches.take_back(resources, claim, WORKER_DIED)
            except OtherVersionError as error:
                batches.fail(resources, claim, str(error))
            except OperationalError as error:
                _log.warning("The database failed: %s", error)
                batches.take_back(resources, claim, "The database failed. The worker's log has the cause.")
            except Exception as error:  # the user must hear of any fault, not wait for ever
                _log.exception("The batch failed.")
                batches.fail(resources, claim, f"The worker failed with {type(error).__name__}. Its log has the cause.")
            except BaseException:  # the process is told to end
                batches.take_back(resources, claim, None)
                raise

    def _solve(self, claim: Claim) -> Outcome:
        solver = self.solver.start()  # it forks, so no thread may be running
        _log.info("The batch is claimed.", extra={"solver": solver})
        with Heartbeat(self._resources, claim) as heartbeat:
            try:
                self.solver.give(job := batches.job_of(self._resources, claim), claim)
                if self.solver.is_compiling:
                    heartbeat.note_compiling(job)
                while (outcome := self.solver.wait(_LOOK_INTERVAL_S, heartbeat.note)) is None:
                    self._require_leave_to_go_on(heartbeat)
            finally:
                self.solver.stop_job()
            if isinstance(outcome, Failed) and outcome.may_pass:
                sleep(_PAUSE_AFTER_FAULT_S)
        return outcome

    def _require_leave_to_go_on(self, heartbeat: Heartbeat) -> None:
        if heartbeat.claim_is_lost:
            raise ClaimLostError
        if self._is_stopping():
            raise _HandBackError(is_long=False)
        if not self._has_slot and heartbeat.spent_s > _LONGEST_WITHOUT_SLOT_S:
            self._has_slot = self._slots.take()
            if not self._has_slot:
                raise _HandBackError(is_long=True)

    def _store(self, claim: Claim, outcome: Outcome) -> None:
        if isinstance(outcome, Failed):
            (batches.take_back if outcome.may_pass else batches.fail)(self._resources, claim, outcome.message)
        elif isinstance(outcome, NextStages | Conclusion):
            batches.finish_steering(self._resources, claim, outcome)
        else:
            batches.finish_cases(self._resources, claim, outcome.cases)
