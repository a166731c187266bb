"""Every release must open what each earlier one stored. sampling.py makes the samples."""

import json
from contextlib import closing, contextmanager
from types import SimpleNamespace
from zipfile import ZipFile

import pytest
from fastapi.testclient import TestClient

import seapen
from seapen.reading import parse_example
from seapen.results.store import FORMAT, CaseReader, NewerFormatError
from seapen_backend.app import create_app
from seapen_backend.backups.restoring import restore
from seapen_backend.backups.writing import back_up
from seapen_backend.result_store import ResultStore
from seapen_backend.store.database import Database
from seapen_backend.store.migrations import known_versions, migrate
from tests.operations.sampling import SAMPLES
from tests.support.answers import content_of
from tests.support.api import body_of, problem_of, wait_for_run
from tests.support.designs import MARKER
from tests.support.servers import new_broker, new_database
from tests.support.service import TOKEN, query, running_service, settings_in
from tests.support.waiting import wait_for

VERSIONS = sorted(path.stem for path in SAMPLES.glob("*.zip"))


def unpacked(version, folder):
    with ZipFile(SAMPLES / f"{version}.zip") as archive:
        archive.extractall(folder)
    notes, data = json.loads((folder / "notes.json").read_text()), folder / "data"
    return SimpleNamespace(data=data, database_url=f"sqlite:///{data}/seapen.db", results=data / "results", **notes)


@pytest.fixture(params=VERSIONS)
def sample(request, tmp_path):
    return unpacked(request.param, tmp_path)


@contextmanager
def api_alone(database_url, results, **settings):
    """In this process, and with no worker."""
    with closing(Database(database_url)) as database:
        migrate(database)
    with new_broker("sqlite", results.parent) as broker:
        urls = {"SEAPEN_DATABASE_URL": database_url, "SEAPEN_REDIS_URL": broker.url, "SEAPEN_RESULTS_URL": str(results)}
        app, headers = create_app(settings_in(urls | settings)), {"Authorization": f"Bearer {TOKEN}"}
        with TestClient(app, base_url="http://127.0.0.1/api/v1", headers=headers) as api:
            yield api


def losses(then, now, where=""):
    """An answer may gain keys, and a list may gain things. Nothing else may change."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key in then:
            yield from losses(then[key], now[key], f"{where} {key}") if key in now else [f"{where} {key} has gone"]
    elif isinstance(then, list) and isinstance(now, list):
        yield from losses(_by_id_or_place(then), _by_id_or_place(now), where)
    elif then != now:
        yield f"{where}: {then!r} has become {now!r}"


def _by_id_or_place(items):
    return {each.get("id", k) if isinstance(each, dict) else k: each for k, each in enumerate(items)}


def losses_of(api, sample):
    return list(losses(sample.answers, {path: content_of(api.get(path)) for path in sample.answers}))


def test_a_loss_is_noticed():
    then = {"items": [{"id": "a", "peak": 1.0, "name": "x"}, {"id": "b"}]}
    assert len(list(losses(then, {"items": [{"id": "c"}, {"id": "a", "peak": 1.1}]}))) == 3


def test_there_is_a_sample_of_this_releases_tables():
    assert {"0002", known_versions()[-1]} <= set(VERSIONS), "Add one: python -m tests.operations.sampling"


def test_a_data_folder_opens_whole(sample):
    assert sum(path.endswith("/frames") for path in sample.answers) >= 4
    with api_alone(sample.database_url, sample.results) as api:
        assert losses_of(api, sample) == []
        # These are not stored, but worked out from the design for the stored mesh.
        for path in (path for path in sample.answers if path.endswith("/timeline")):
            found, timeline = body_of(api.get(path.replace("timeline", "capacities"))), sample.answers[path]
            assert (len(found["segments"]), len(found["elements"])) == (timeline["segments"], timeline["beam_elements"])


def test_the_oldest_folder_is_upgraded_by_a_start_and_its_unfinished_run_is_taken_up(tmp_path):
    sample = unpacked(VERSIONS[0], tmp_path)
    query(sample.database_url, "UPDATE runs SET engine_version = '0.0.1' WHERE id = :id", id=sample.unfinished_run)
    with running_service(sample.data) as service:
        assert losses_of(service.api, sample) == []
        run = wait_for_run(service.api, {"id": sample.unfinished_run})
        assert (run["status"], run["engine_version"]) == ("done", seapen.__version__), run["error"]
        assert len(body_of(service.api.get(f"/runs/{sample.unfinished_run}/summary"))["cases"]) == 2

        # As if the earlier release had been stopped between the cases of a run.
        [(begun,)] = service.query("SELECT id FROM runs WHERE status = 'failed'")
        service.query("UPDATE runs SET engine_version = '0.0.1', status = 'running' WHERE id = :id", id=begun)
        for table in ("cases", "batches"):
            service.query(f"UPDATE {table} SET status = 'queued' WHERE status = 'failed' AND run_id = :id", id=begun)
        run = wait_for_run(service.api, {"id": begun})
        assert (run["status"], [case["status"] for case in run["cases"]]) == ("failed", ["done", "failed", "done"])
        assert f"started under Seapen 0.0.1, and the worker has {seapen.__version__}" in run["error"]


def test_a_backup_restores_to_postgresql(sample, tmp_path):
    if not (backup := tmp_path / "backup.zip").exists():  # its release made none
        with closing(Database(sample.database_url)) as old:
            back_up(old, ResultStore(str(sample.results)), backup)
    with new_database("postgresql", tmp_path) as url:
        with closing(Database(url)) as database:
            restore(database, ResultStore(str(tmp_path / "restored")), backup)
        with api_alone(url, tmp_path / "restored") as api:
            assert losses_of(api, sample) == []


def test_only_the_frames_of_an_old_run_are_removed(tmp_path):
    sample = unpacked(VERSIONS[0], tmp_path)
    [(old,)] = query(sample.database_url, "SELECT id FROM runs WHERE status = 'done'")
    [(recent,)] = query(sample.database_url, "SELECT id FROM runs WHERE status = 'failed'")
    for run, days in ((old, 31), (recent, 29)):
        query(sample.database_url, f"UPDATE runs SET ended_at = datetime('now', '-{days} days') WHERE id = '{run}'")
    with api_alone(sample.database_url, sample.results, SEAPEN_KEEP_RESULTS_DAYS="30") as api:
        wait_for(lambda: not (sample.results / f"{old}.zarr").exists(), "the removal")
        for path in [path for path in sample.answers if path.startswith(f"/runs/{old}/cases/")]:
            assert "no longer kept" in problem_of(api.get(path), 404)["detail"]
            del sample.answers[path]
        assert losses_of(api, sample) == []


def test_each_design_can_still_be_read(sample):
    designs = [answer for path, answer in sample.answers.items() if path.count("/") == 2 and "design" in answer]
    assert len(designs) > 15  # the examples of that release are among them
    for stored in designs:
        assert parse_example(stored["text"]) == seapen.Design.model_validate(stored["design"]), stored["name"]


def test_a_design_of_a_later_format_is_refused_by_name():
    with pytest.raises(seapen.DesignError, match="format: must be 1, not 2"):
        seapen.parse(f"format: 2\n{MARKER}")


def test_results_of_a_later_format_are_refused_by_name(tmp_path):
    group = {"zarr_format": 3, "node_type": "group", "attributes": {"seapen_results": FORMAT + 1}}
    (tmp_path / "zarr.json").write_text(json.dumps(group))
    with pytest.raises(NewerFormatError, match="newer Seapen"):
        CaseReader(tmp_path, 0)
