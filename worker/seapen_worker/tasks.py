"""The Celery application and its one task."""

from ctypes import c_bool
from functools import cache
from importlib import import_module
from multiprocessing.sharedctypes import RawValue

from billiard.process import current_process
from celery.signals import worker_process_init, worker_shutting_down

from seapen.fingerprint import engine_fingerprint
from seapen_backend.broker import WORK_TASK, celery_app
from seapen_backend.resources import Resources
from seapen_backend.settings import Settings
from seapen_worker.shift import Shift
from seapen_worker.slots import Slots

app = celery_app(Settings().redis_url)
app.conf.update(
    # Together: take no call until a process is free for it, so that it goes to a worker that has one.
    task_acks_late=True,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    worker_proc_alive_timeout=120,  # the default of 4 s kills a process that starts slowly on a busy machine
    worker_cancel_long_running_tasks_on_connection_loss=False,  # a batch needs only the database
    worker_enable_prefetch_count_reduction=False,  # after a lost broker, it would leave free processes uncalled
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
)

slots = Slots(Settings().worker_processes)
_is_stopping = RawValue(c_bool, False)
import_module("zarr")  # once, for all that are forked from here
engine_fingerprint()  # now, while the files are those that were imported


@cache
def _shift() -> Shift:
    """Made on first use, so that no connection crosses a fork."""
    return Shift(Resources.from_settings(Settings()), slots, lambda: _is_stopping.value)


@worker_process_init.connect
def _warm_up(**_: object) -> None:
    """The kernels are compiled while the user is still choosing a design."""
    if current_process().index == 0:  # type: ignore[attr-defined]  # the pool sets it
        _shift().solver.start(compile_first=True)


@worker_shutting_down.connect
def _stop(**_: object) -> None:
    _is_stopping.value = True


@app.task(name=WORK_TASK)
def work() -> None:
    _shift().work_until_idle()
