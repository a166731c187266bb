"""`python -m tests.operations.sampling` adds a sample of what this release stores. No sample is ever changed.

A sample is a zip of a data folder, all that the service answered about it, and a backup of it. To sample an earlier
release, put its source folders on PYTHONPATH in the arguments: `... sampling PYTHONPATH=OLD/engine:OLD/backend:...`
"""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_LZMA, ZipFile

from tests.assessment.designs import hanging_weight
from tests.support import processes
from tests.support.accounts import new_project, new_user
from tests.support.answers import answers
from tests.support.api import YAML, body_of, start_run, wait_for_run
from tests.support.designs import ADRIFT, MARKER
from tests.support.receiver import allowed, running_receiver
from tests.support.service import running_service, seapen
from tests.support.uploads import PARTS, upload
from tests.support.waiting import wait_for

SAMPLES = Path(__file__).with_name("samples")


def add_sample(**settings):
    with TemporaryDirectory() as folder:
        data, notes = Path(folder, "data"), Path(folder, "notes.json")
        with running_service(data, examples=True, **settings) as service:
            has_accounts = service.api.get("/projects").is_success
            _use(service, has_accounts)
            said = answers(service.api)
            for process in processes.descendants(service):
                if "worker" in (command := processes.command_of(process)) and "tether" not in command:
                    process.suspend()
            unfinished = start_run(service.api, MARKER)["id"]
            [(version,)] = service.query("SELECT version_num FROM alembic_version")
        notes.write_text(json.dumps({"answers": said, "unfinished_run": unfinished}))
        if has_accounts:  # backups came with the same release
            assert seapen("backup", Path(folder, "backup.zip"), "--data", data, **settings).returncode == 0
        SAMPLES.mkdir(exist_ok=True)
        with ZipFile(SAMPLES / f"{version}.zip", "x", ZIP_LZMA) as sample:
            for path in sorted(Path(folder).rglob("*")):
                if path.is_file() and path.suffix not in (".log", ".lock", ".conf"):
                    sample.write(path, path.relative_to(folder))


def _use(service, has_accounts):
    api = service.api
    run = wait_for_run(api, start_run(api, MARKER))
    assert run["status"] == "done", run
    body_of(api.put(f"/designs/{run['design_id']}", content=MARKER.replace("500", "510"), headers=YAML))
    assert wait_for_run(api, start_run(api, ADRIFT))["status"] == "failed"
    if has_accounts:
        project = new_project(service, "Frøya")
        new_user(service, "designer", [project])
        body_of(upload(api, project, "parts.csv", "catalogue", PARTS), 201)
        # No test runs anything in this project, so nothing is ever sent to the receiver's old port.
        with running_receiver() as receiver, allowed(service, receiver.origin):
            webhook = body_of(api.post(f"/projects/{project}/webhooks", json={"url": receiver.origin}), 201)
            design = body_of(api.post("/designs", params={"project": project}, json=hanging_weight()), 201)
            study = wait_for_run(api, body_of(api.post(f"/designs/{design['id']}/assessments"), 201))
            assert study["status"] == "done", study
            deliveries = f"/projects/{project}/webhooks/{webhook['id']}/deliveries"
            wait_for(lambda: body_of(api.get(deliveries))["items"][0]["status"] == "delivered", "the delivery")


if __name__ == "__main__":
    add_sample(**dict(argument.split("=", 1) for argument in sys.argv[1:]))
