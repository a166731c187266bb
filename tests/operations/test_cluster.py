"""The commands and settings of docker-compose.yml, on PostgreSQL, Redis and moto's S3.

The tests follow one cluster through its life, so they run in order.
"""

import json
import os
from contextlib import closing

import pytest
from prometheus_client.parser import text_string_to_metric_families
from s3fs import S3FileSystem

from seapen_backend.resources import Resources
from seapen_backend.services.retention import remove_old_results
from tests.operations.compose import METRICS_TOKEN, SECRETS, standing_in
from tests.support.accounts import new_project, new_user
from tests.support.answers import answers
from tests.support.api import body_of, problem_of, start_run, wait_for_run
from tests.support.designs import MARKER
from tests.support.s3 import ask, drop_buckets
from tests.support.service import client, query, settings_in
from tests.support.uploads import PARTS, upload
from tests.support.waiting import wait_for

WORKERS = ("first", "second")


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with standing_in(tmp_path_factory.mktemp("cluster")) as cluster:
        too_soon = cluster.run("worker")
        assert (too_soon.returncode, "Run `seapen migrate`" in too_soon.stderr) == (2, True)
        assert "Made the tables" in cluster.run("migrate").stderr
        cluster.start("api")
        wait_for(cluster.answers, "the API")
        yield cluster


@pytest.fixture(scope="module")
def run(cluster):
    """Queued while there is no worker, and done once there are two."""
    run = start_run(cluster.api, MARKER)
    waiting = metrics(cluster)
    assert (waiting["seapen_runs queued"], waiting["seapen_batches queued"], waiting["seapen_workers"]) == (1, 2, 0)
    assert waiting["seapen_longest_wait_seconds"] > 0
    for name in WORKERS:
        cluster.start("worker", name)
    for name in WORKERS:
        wait_for(lambda name=name: cluster.is_healthy("worker", name), "a worker")
    return wait_for_run(cluster.api, run)


def metrics(cluster):
    """By name and the values of the labels."""
    text = cluster.api.get("/metrics", headers={"Authorization": f"Bearer {METRICS_TOKEN}"}).raise_for_status().text
    samples = (sample for family in text_string_to_metric_families(text) for sample in family.samples)
    return {" ".join([sample.name, *sample.labels.values()]): sample.value for sample in samples}


def is_in_bucket(cluster, run):
    return f"<Key>results/{run['id']}" in ask(cluster.store, "GET", "/seapen").text


def log_of(cluster, *names):
    return [json.loads(line) for name in names for line in cluster.parts[name].log.read_text().splitlines()]


def test_workers_store_a_run_in_the_bucket_and_the_api_serves_it(cluster, run):
    assert run["status"] == "done", run
    assert cluster.is_healthy("api")
    assert is_in_bucket(cluster, run)
    where = {"group": "lines", "name": "riser", "quantity": "tension_b"}
    values = body_of(cluster.api.get(f"/runs/{run['id']}/cases/1/series", params=where))["values"]
    tension = body_of(cluster.api.get(f"/runs/{run['id']}/summary"))["cases"][1]["lines"]["riser"]["tension_b"]
    assert max(values) == pytest.approx(tension["max"], rel=0.05)  # samples may fall beside the peak
    assert "tension_b" in cluster.api.get(f"/runs/{run['id']}/cases/1/export?format=csv").raise_for_status().text


def test_metrics_count_runs_workers_and_requests(cluster, run):
    found = metrics(cluster)
    expected = {"seapen_runs done": 1, "seapen_runs queued": 0, "seapen_batches queued": 0, "seapen_designs": 1}
    expected |= {"seapen_workers": 2, "seapen_longest_wait_seconds": 0, "seapen_up results": 1}
    assert {name: found[name] for name in expected} == expected
    posts = {name: count for name, count in found.items() if name.startswith("seapen_http_requests_total POST")}
    assert [count for name, count in posts.items() if name.endswith("/designs/{design_id}/runs 201")] == [1]
    assert not any(run["id"] in name for name in found)


def test_the_scrapers_token_opens_nothing_else(cluster):
    with client(cluster.url, METRICS_TOKEN) as scraper:
        problem_of(scraper.get("/designs"), 401)


def test_logs_are_json_with_the_runs_id_and_no_secret(cluster, run):
    answer = cluster.api.get(f"/runs/{run['id']}?token={cluster.token}", headers={"X-Request-ID": "from-the-proxy"})
    assert answer.headers["X-Request-ID"] == "from-the-proxy"
    [line] = [line for line in log_of(cluster, "api") if line.get("request_id") == "from-the-proxy"]
    assert (line["run_id"], line["status"], line["level"]) == (run["id"], 200, "info")
    assert any(line.get("run_id") == run["id"] for line in log_of(cluster, *WORKERS))
    everything = json.dumps(log_of(cluster, "api", *WORKERS))
    assert [secret for secret in (*SECRETS.values(), METRICS_TOKEN, cluster.broker.url) if secret in everything] == []


def test_the_doctor_finds_every_part_well(cluster, run):
    ended = cluster.run("api", "doctor", "--json")
    found = {check["name"]: check for check in json.loads(ended.stdout)["checks"]}
    assert ended.returncode == 0, found
    assert {found[name]["status"] for name in ("engine", "settings", "database", "broker", "results")} == {"ok"}
    assert "Workers alive: 2" in found["broker"]["detail"]
    assert cluster.broker.url not in ended.stdout


def test_backup_wipe_and_restore_bring_everything_back(cluster, run, tmp_path):
    project = new_project(cluster)
    body_of(upload(cluster.api, project, "parts.csv", "catalogue", PARTS), 201)
    viewer = new_user(cluster, "viewer")
    before = answers(cluster.api)
    assert {f"/projects/{project}/uploads/parts.csv", f"/runs/{run['id']}/cases/1/frames"} < before.keys()
    assert "Saved 1 designs, 1 runs" in cluster.run("api", "backup", tmp_path / "all.zip").stderr

    assert cluster.parts["first"].stop() == 0
    cluster.wipe()
    assert query(cluster.database_url, "SELECT * FROM pg_tables WHERE schemaname = 'public'") == []
    assert cluster.run("api", "restore", tmp_path / "all.zip").returncode == 0
    cluster.start("api")
    wait_for(cluster.answers, "the API")

    assert answers(cluster.api) == before
    assert body_of(viewer.api.get(f"/runs/{run['id']}"))["status"] == "done"
    assert start_run(cluster.api, MARKER)["status"] == "queued"  # its batches take ids that are not in use


def test_old_results_leave_the_bucket_but_never_during_a_backup(cluster, run, monkeypatch):
    environment = cluster.settings("api") | {"SEAPEN_KEEP_RESULTS_DAYS": "1e-9"}
    for name in [name for name in os.environ if name.startswith("AWS_")]:
        monkeypatch.delenv(name)
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    S3FileSystem.clear_instance_cache()  # a client keeps the address that it was made with
    with closing(Resources.from_settings(settings_in(environment))) as resources:
        with resources.database.exclusive("removal"):
            assert (remove_old_results(resources), is_in_bucket(cluster, run)) == (0, True)
        assert (remove_old_results(resources), is_in_bucket(cluster, run)) == (1, False)
    S3FileSystem.clear_instance_cache()


def test_readiness_and_metrics_name_the_parts_that_have_died(cluster):
    drop_buckets(cluster.store)
    wait_for(lambda: not cluster.answers(), "the API to miss the store")
    assert problem_of(cluster.api.get("/ready"), 503)["detail"] == "The result store cannot be written."
    assert body_of(cluster.api.get("/health"))["status"] == "ok"
    assert not cluster.is_healthy("api")
    cluster.broker.kill()
    assert "No answer from the broker." in problem_of(cluster.api.get("/ready"), 503)["detail"]
    found = metrics(cluster)
    assert [found[f"seapen_up {part}"] for part in ("database", "broker", "results")] == [1, 0, 0]
    assert "seapen_workers" not in found
    assert cluster.parts["api"].stop() == 0
