"""Schemathesis sends every route requests made from its OpenAPI description, valid and not. None may be a 500.

The service can be made to call nobody but a receiver of this test's. It has no sign-in provider, and the route that
allows a webhook's host is tried last and alone, when there is no webhook.
"""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.assessment.farms import assessed, farm, saved
from tests.inputs.samples import RECORD_TEXTS
from tests.support.api import body_of, start_run, wait_for_run
from tests.support.designs import MARKER
from tests.support.receiver import allowed, running_receiver
from tests.support.service import running_service, serve_environment

ALLOWING = "allow_webhook_host"

# A 503 says that live statics is starting or busy, which is no fault.
CONFIG = """\
seed = {seed}
max-redirects = 0
request-timeout = 600
continue-on-failure = true
suppress-health-check = ["all"]
warnings = false
headers = {{ Authorization = "Bearer {token}" }}
generation = {{ max-examples = {examples}, no-shrink = true, database = "none", with-security-parameters = false }}
checks.enabled = false
checks.not_a_server_error = {{ enabled = true, expected-statuses = ["2xx", "3xx", "4xx", "503"] }}
phases.coverage.unexpected-methods = []
[parameters]
{parameters}
"""


def fuzz(service, folder, *options, examples, seed=1, ids=None):
    """With `ids`, paths name things that exist, so that requests get past a 404."""
    parameters = "\n".join(f'"path.{name}" = {json.dumps(value)}' for name, value in (ids or {}).items())
    config = CONFIG.format(seed=seed, token=service.token, examples=examples, parameters=parameters)
    (folder / "schemathesis.toml").write_text(config)
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{service.url}/api/v1/openapi.json", *options]
    ended = subprocess.run(command, cwd=folder, env=serve_environment(no_proxy="*"), capture_output=True, text=True)
    assert ended.returncode == 0, ended.stdout[-20_000:] + ended.stderr + service.output.read_text()[-20_000:]
    body_of(service.api.get("/admin/users"))  # it has not locked itself out, after which every answer would be a 401
    print(ended.stdout[-1500:])


def things_in(api, receiver):
    run = wait_for_run(api, start_run(api, MARKER))
    webhook = body_of(api.post("/projects/default/webhooks", json={"url": receiver.origin}), 201)
    body_of(api.put("/projects/default/uploads/record.csv?kind=site_record", content=RECORD_TEXTS[0]), 201)
    ids = {"design_id": run["design_id"], "run_id": run["id"], "number": 1, "webhook_id": webhook["id"]}
    return ids | {"project_id": "default", "name": "record.csv"}


@pytest.mark.one_backend
def test_short_seeded_run_finds_no_server_error(backend, tmp_path):
    with running_service(backend=backend) as service, running_receiver() as receiver, allowed(service, receiver.origin):
        ids = things_in(service.api, receiver)
        fuzz(service, tmp_path, "--exclude-operation-id", ALLOWING, "--phases", "fuzzing", examples=3, ids=ids)
        assert service.query("SELECT id FROM audit_entries WHERE action = 'ping_webhook'")  # it got past the guard


@pytest.mark.long
def test_long_seeded_run_finds_no_server_error(backend, tmp_path):
    with running_service(backend=backend) as service, running_receiver() as receiver, allowed(service, receiver.origin):
        ids, study = things_in(service.api, receiver), assessed(service.api, saved(service.api, farm("Buoy")))
        others = ("--exclude-operation-id", ALLOWING)
        fuzz(service, tmp_path, *others, "--phases", "fuzzing", examples=30, seed=2, ids=ids)
        ids |= {"design_id": study["design_id"], "run_id": study["id"], "number": 0}
        fuzz(service, tmp_path, *others, "--phases", "fuzzing", examples=10, seed=3, ids=ids)
        fuzz(service, tmp_path, *others, "--phases", "fuzzing", examples=10, seed=4)
        assert all(url.startswith(receiver.origin) for (url,) in service.query("SELECT url FROM webhooks"))
        service.query("DELETE FROM webhooks")
        fuzz(service, tmp_path, "--include-operation-id", ALLOWING, "--phases", "coverage,fuzzing", examples=100)
