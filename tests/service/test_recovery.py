"""Each part of a cluster dies or fails in mid-run. The run ends once, with the undisturbed result or a clear failure.

With SQLite the results are in a folder, and with PostgreSQL on S3.
"""

import json
import re
from contextlib import ExitStack, suppress
from functools import cache
from pathlib import Path
from shutil import rmtree
from time import sleep

import numpy as np
import psutil
import pytest
from pytest import approx
from s3fs import S3FileSystem

import seapen
from seapen.results.store import FRAMES_PER_CHUNK
from seapen_backend.result_store import ResultStore
from tests.assessment.designs import moored_buoy
from tests.support.api import body_of, problem_of, start_run, wait_for_run
from tests.support.cluster import running_cluster
from tests.support.designs import ENDLESS, MARKER, marker_in_waves
from tests.support.processes import is_alive
from tests.support.s3 import ask, drop_buckets, make_bucket, running_s3
from tests.support.waiting import wait_for

# About a second of one core, so that it outlasts a checkpoint's interval and a heartbeat's. The sea never repeats.
STORM = (
    marker_in_waves(160)
    .replace("segments: 8", "segments: 400")
    .replace("regular, height: 0.5, period: 4", "jonswap, hs: 0.5, tp: 4, seed: 2")
)
SETTINGS = {"SEAPEN_WORKER_PROCESSES": "1", "SEAPEN_CHECKPOINT_INTERVAL_S": "0.5", "SEAPEN_WORKER_SILENCE_S": "10"}


class Folder:
    def __init__(self, path):
        self._path = path

    def names(self):
        """A worker may be removing folders meanwhile, which `rglob` does not allow for."""
        return list(ResultStore(str(self._path)).names())

    def read(self, name):
        return (self._path / name).read_bytes()

    def remove(self, name):
        (self._path / name).unlink()

    def spoil(self):
        rmtree(self._path)
        self._path.touch()

    def mend(self):
        self._path.unlink()


class Bucket:
    def __init__(self, server):
        self._server = server
        key, secret = (server.settings[f"AWS_{each}"] for each in ("ACCESS_KEY_ID", "SECRET_ACCESS_KEY"))
        self._files = S3FileSystem(endpoint_url=server.url, key=key, secret=secret, skip_instance_cache=True)
        self.mend()

    def names(self):
        return re.findall(
            "<Key>results/(.*?)</Key>", ask(self._server, "GET", "/seapen?list-type=2&max-keys=99999").text
        )

    def read(self, name):
        return self._files.cat_file(f"seapen/results/{name}")

    def remove(self, name):
        self._files.rm_file(f"seapen/results/{name}")

    def spoil(self):
        drop_buckets(self._server)

    def mend(self):
        make_bucket(self._server, "seapen")


@pytest.fixture(scope="module")
def cluster(backend, tmp_path_factory):
    undisturbed()  # which compiles the kernels, if nothing has yet
    with ExitStack() as stack:
        settings, bucket = SETTINGS, None
        if backend == "postgresql":
            bucket = Bucket(s3 := stack.enter_context(running_s3(tmp_path_factory.mktemp("s3"))))
            settings = SETTINGS | s3.settings | {"SEAPEN_RESULTS_URL": "s3://seapen/results"}
        started = stack.enter_context(running_cluster(backend, workers=2, **settings))
        started.store = bucket or Folder(Path(started.settings.results_url))
        yield started


@pytest.fixture(autouse=True)
def nothing_left_paused(cluster):
    yield
    carry_on(cluster)
    for run in body_of(cluster.api.get("/runs", params={"status": ["queued", "running"]}))["items"]:
        cluster.api.post(f"/runs/{run['id']}/cancel")


@cache
def undisturbed():
    return seapen.run(seapen.parse(STORM), ["waves"]).cases[0].model_dump(mode="json")


def keep_workers(cluster, count):
    living = [worker for worker in cluster.workers if worker.process]
    for worker in living[count:]:
        worker.kill()
    return living[:count] + [cluster.add_worker() for _ in range(count - len(living))]


def solvers(workers):
    """Each is the child of one of a worker's processes."""
    found = []
    for worker in workers:
        for process in worker.process.children() if worker.process else ():
            with suppress(psutil.NoSuchProcess):
                found += process.children()
    return found


def tell(processes, action):
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            action(process)


def tell_solvers(cluster, action):
    tell(solvers(cluster.workers), action)


def carry_on(cluster):
    tell_solvers(cluster, psutil.Process.resume)


def inch_until(cluster, probe):
    """Lets the solvers work only in short turns, and leaves them paused, so that no run ends before its fault."""

    def turn():
        found = solvers(cluster.workers)  # while they are paused, since it is slow on a busy machine
        tell(found, psutil.Process.resume)
        sleep(0.02)
        tell(found, psutil.Process.suspend)
        return probe()

    return wait_for(turn, "a run to be under way")


def batch_of(cluster, run, columns):
    return cluster.query(f"SELECT {columns} FROM batches WHERE run_id = :id", id=run["id"])[0]


def stored_case(cluster, run):
    return json.loads(cluster.store.read(f"{run['id']}.zarr/cases/1/zarr.json"))["attributes"]


def paused_after_a_checkpoint(cluster):
    """With its first chunk of frames full, and its last frame still to be written.

    The store says how far the solver is, whereas the database can lag by the rest of the run. On a busy machine a run
    can also end between two looks at it. Another is then started.
    """

    def attempt():
        tell_solvers(cluster, psutil.Process.suspend)
        run = start_run(cluster.api, STORM, cases=["waves"])
        inch_until(cluster, lambda: batch_of(cluster, run, "checkpoint IS NOT NULL OR status IN ('done', 'failed')")[0])
        assert batch_of(cluster, run, "status") != ("failed",)
        inch_until(cluster, lambda: stored_case(cluster, run)["frames_ready"] >= FRAMES_PER_CHUNK)
        stored = stored_case(cluster, run)
        if stored["frames_ready"] < stored["timeline"]["frame_count"]:
            return run
        carry_on(cluster)
        wait_for_run(cluster.api, run)
        return None

    run = next(filter(None, (attempt() for _ in range(5))), None)
    assert run, "Each run ended before its fault. Make STORM longer."
    return run


def logged(parts, run, event):
    lines = (line for part in parts for line in part.log.read_text().splitlines() if run["id"] in line)
    return [entry for entry in map(json.loads, lines) if entry["event"].startswith(event)]


def wait_until_stored_once(cluster, run, cases):
    """What an earlier attempt wrote, and the checkpoint, are removed just after a batch ends."""

    def stored():
        return [name for name in cluster.store.names() if re.match(rf"{run['id']}.*(cases/\d+/zarr.json|npz)", name)]

    wait_for(lambda: len(stored()) <= cases, "leftovers to be removed")
    assert [name.rpartition(".")[2] for name in stored()] == ["json"] * cases


def assert_undisturbed(cluster, run, *, resumed, endings=1):
    carry_on(cluster)
    api, path = cluster.api, f"/runs/{run['id']}"
    assert (ended := wait_for_run(api, run))["status"] == "done", ended["error"]
    [found], expected = body_of(api.get(f"{path}/summary"))["cases"], undisturbed()
    for end in ("tension_a", "tension_b"):
        assert found["lines"]["riser"][end] == approx(expected["lines"]["riser"][end], rel=1e-6)
    assert found["excursions"]["marker"] == approx(expected["excursions"]["marker"], rel=1e-6)

    timeline = body_of(api.get(f"{path}/cases/1/timeline"))
    assert ended["cases"][0]["frames_ready"] == timeline["frame_count"]
    assert np.isfinite(np.frombuffer(api.get(f"{path}/cases/1/frames?count=64").content[8:], "<f4")).all()
    series = body_of(api.get(f"{path}/cases/1/series?group=points&name=marker&quantity=x"))
    settled = series["values"][round(timeline["settle"] / series["interval"]) :]
    assert (min(settled), max(settled)) == approx([expected["points"]["marker"]["x"][k] for k in ("min", "max")], 1e-3)

    wait_until_stored_once(cluster, run, 1)
    assert len(logged([*cluster.workers, *cluster.webs], run, "The run has ended")) == endings
    assert bool(logged(cluster.workers, run, "Going on from")) == resumed


def test_two_workers_share_an_assessment_and_store_each_case_once(cluster):
    workers, design = keep_workers(cluster, 2), moored_buoy(limit_states=["ultimate"], cases=list("abcd"))
    design["site"]["extremes"], waves = [], {"kind": "regular", "height": 0.5, "period": 4, "direction": {"from": 0}}
    design["cases"] = [{"name": name, "waves": waves, "duration": 8 + k} for k, name in enumerate("abcd")]
    design_id = body_of(cluster.api.post("/designs", json=design), 201)["id"]
    run = body_of(cluster.api.post(f"/designs/{design_id}/assessments"), 201)

    def is_shared():
        """One worker has two processes, so a third batch under way is the other's."""
        tell_solvers(cluster, psutil.Process.suspend)
        return len(cluster.query("SELECT id FROM batches WHERE status = 'running'")) > 2

    inch_until(cluster, lambda: cluster.query("SELECT id FROM stages WHERE run_id = :id", id=run["id"]))
    wait_for(is_shared, "both workers to have a batch")
    carry_on(cluster)

    run = wait_for_run(cluster.api, run)
    assert (run["status"], run["digest"]["verdict"], run["case_count"]) == ("done", "pass", 5)
    shares = [[entry["batch"] for entry in logged([worker], run, "The batch is claimed")] for worker in workers]
    assert all(shares)
    everything = cluster.query("SELECT id FROM batches WHERE run_id = :id ORDER BY id", id=run["id"])
    assert sorted(shares[0] + shares[1]) == [batch for (batch,) in everything]
    wait_until_stored_once(cluster, run, 5)


def test_a_run_goes_on_from_its_checkpoint_when_the_simulating_process_is_killed(cluster):
    run = paused_after_a_checkpoint(cluster)
    tell_solvers(cluster, psutil.Process.kill)
    assert_undisturbed(cluster, run, resumed=True)
    assert batch_of(cluster, run, "attempt, workers_lost") == (2, 1)


@pytest.mark.long_on_postgresql
def test_another_worker_goes_on_when_the_whole_worker_is_killed(cluster):
    workers, run = keep_workers(cluster, 2), paused_after_a_checkpoint(cluster)
    [owner] = (worker for worker in workers if logged([worker], run, "The batch is claimed"))
    owner.kill()
    assert_undisturbed(cluster, run, resumed=True)
    assert batch_of(cluster, run, "attempt, workers_lost") == (2, 1)


@pytest.mark.long_on_postgresql
def test_runs_outlive_the_broker(cluster):
    run = paused_after_a_checkpoint(cluster)
    cluster.broker.kill()
    try:
        unannounced = start_run(cluster.api, MARKER, cases=["still"])
    finally:
        cluster.broker.start()
    assert_undisturbed(cluster, run, resumed=False)
    assert wait_for_run(cluster.api, unannounced)["status"] == "done"
    assert wait_for_run(cluster.api, start_run(cluster.api, MARKER, cases=["still"]))["status"] == "done"


@pytest.mark.long_on_postgresql
def test_a_run_ends_while_the_api_is_dead(cluster):
    run = paused_after_a_checkpoint(cluster)
    cluster.web.kill()
    try:
        carry_on(cluster)
        wait_for(lambda: batch_of(cluster, run, "status") == ("done",), "the batch to end")
    finally:
        cluster.web.start()
    assert_undisturbed(cluster, run, resumed=False)


@pytest.mark.long_on_postgresql
def test_a_write_that_the_store_loses_is_noticed_and_made_again(cluster):
    run = paused_after_a_checkpoint(cluster)
    cluster.store.remove(f"{run['id']}.zarr/cases/1/position/c/0/0/0")
    assert_undisturbed(cluster, run, resumed=False)
    assert batch_of(cluster, run, "attempt") == (2,)


def test_a_store_that_refuses_writes_fails_the_run_with_nothing_to_show_until_a_retry(cluster):
    run = paused_after_a_checkpoint(cluster)
    cluster.store.spoil()
    try:
        carry_on(cluster)
        failed = wait_for_run(cluster.api, run)
    finally:
        cluster.store.mend()
    assert (failed["status"], failed["cases"][0]["frames_ready"]) == ("failed", 0)
    assert failed["error"].startswith("waves: Given up after 3 attempts. The results could not be stored: ")
    problem_of(cluster.api.get(f"/runs/{run['id']}/cases/1/timeline"), 404)

    body_of(cluster.api.post(f"/runs/{run['id']}/retry"))
    assert_undisturbed(cluster, run, resumed=False, endings=2)


@pytest.mark.one_backend
def test_a_short_run_passes_long_ones_and_a_cancel_ends_a_solver_that_does_not_answer(cluster):
    api, [worker] = cluster.api, keep_workers(cluster, 1)
    stuck, waiting = (start_run(api, ENDLESS, cases=["waves"]) for _ in range(2))
    [claim] = wait_for(lambda: logged([worker], stuck, "The batch is claimed"), "the first run to begin")
    (solver := psutil.Process(claim["solver"])).suspend()  # as deaf as one that is compiling

    assert wait_for_run(api, start_run(api, MARKER))["status"] == "done"
    assert body_of(api.get(f"/runs/{waiting['id']}"))["queue_place"] == 1
    assert body_of(api.post(f"/runs/{stuck['id']}/cancel"))["status"] == "cancelled"
    wait_for(lambda: not is_alive(solver), "the solver to be ended")
    assert wait_for_run(api, waiting, lambda run: run["status"] == "running")["status"] == "running"


@pytest.mark.one_backend
def test_a_worker_that_is_told_to_stop_hands_back_its_batch_at_once(cluster):
    [worker], run = keep_workers(cluster, 1), paused_after_a_checkpoint(cluster)
    family = worker.process.children(recursive=True)
    assert worker.stop() == 0
    tell(family, psutil.Process.resume)  # a paused solver cannot notice that its worker has gone
    wait_for(lambda: not any(map(is_alive, family)), "the worker's processes to end")
    worker.kill()
    assert batch_of(cluster, run, "status, workers_lost, checkpoint") == ("queued", 0, 1)
