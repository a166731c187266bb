"""`seapen doctor` on installations that are ill. tests/operations/test_cluster.py has one that is well."""

import json
import os
import re
import sqlite3
from contextlib import closing

import pytest

from seapen_cli.diagnosis import examine
from tests.support.servers import free_port
from tests.support.service import seapen


@pytest.fixture
def findings(monkeypatch, tmp_path):
    def find(**settings):
        for name in [name for name in os.environ if name.startswith("SEAPEN_")]:
            monkeypatch.delenv(name)
        for name, value in settings.items():
            monkeypatch.setenv(name, value)
        return {finding.name: f"{finding.status}: {finding.detail}" for finding in examine(tmp_path / "data")}

    return find


def test_a_new_installation_is_well_and_is_left_as_it_was(findings, tmp_path):
    found = findings()
    assert [finding for finding in found.values() if finding.startswith("failed")] == []
    assert found["engine"].startswith("ok")
    assert "There is none yet" in found["database"]
    assert list(tmp_path.iterdir()) == []


@pytest.mark.long
def test_each_fault_is_named_without_its_password_and_stops_no_other_check(tmp_path):
    (tmp_path / "file").touch()
    ended = seapen(
        "doctor",
        "--json",
        SEAPEN_DATABASE_URL=f"postgresql://seapen:hidden-word@127.0.0.1:{free_port()}/seapen",
        SEAPEN_REDIS_URL=f"redis://:hidden-word@127.0.0.1:{free_port()}/0",
        SEAPEN_RESULTS_URL=str(tmp_path / "file" / "results"),
        SEAPEN_ADMIN_TOKEN="short",
    )
    found = {check["name"]: check["status"] for check in json.loads(ended.stdout)["checks"]}
    assert ended.returncode == 1
    assert [name for name, status in found.items() if status == "failed"] == ["database", "broker", "results"]
    assert found["settings"] == "warning"
    assert "hidden-word" not in ended.stdout + ended.stderr


@pytest.mark.parametrize(("version", "said"), [("0002", "warning: .* make a backup"), ("9999", "failed: .* newer")])
def test_a_database_of_another_release_is_named(findings, tmp_path, version, said):
    (tmp_path / "data").mkdir()
    with closing(sqlite3.connect(tmp_path / "data" / "seapen.db")) as database:
        database.execute(f"CREATE TABLE alembic_version AS SELECT '{version}' AS version_num")
    assert re.match(said, findings()["database"])


@pytest.mark.parametrize("name", ["SEAPEN_KEEP_RESULTS_DAYS", "SEAPEN_SESSION_DAYS", "SEAPEN_QUEUED_RUNS"])
def test_a_bad_setting_is_named(findings, name):
    assert findings(**{name: "soon"})["settings"].startswith(f"failed: {name}: ")
