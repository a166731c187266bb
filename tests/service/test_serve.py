"""`seapen serve` as a command: starting, refusing to start, stopping and starting again."""

import signal
import socket
import sqlite3
import subprocess
from contextlib import closing

import psutil
import pytest

from seapen.examples import example_files
from seapen_cli.launcher.listening import LOOPBACK, listen
from tests.support import processes
from tests.support.api import body_of, problem_of, runs_in, start_run, wait_for_run, wait_until_stepping
from tests.support.designs import ENDLESS, MARKER
from tests.support.service import SERVE, running_service, serve_environment
from tests.support.waiting import PATIENCE_S, wait_for

pytestmark = pytest.mark.one_backend


def refusal(data, port=0, **settings):
    command = [*SERVE, "--data", data, "--port", str(port)]
    ended = subprocess.run(
        command, env=serve_environment(**settings), capture_output=True, text=True, timeout=PATIENCE_S
    )
    assert ended.returncode == 2, ended.stderr
    assert "Traceback" not in ended.stderr
    return ended.stderr


def test_a_busy_port_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} is in use" in refusal(tmp_path, port)


def test_a_data_folder_in_use_is_named_and_left_working(service):
    assert f"is using the data folder {service.data}" in refusal(service.data)
    assert body_of(service.api.get("/health"))["status"] == "ok"


def test_a_file_is_no_data_folder(tmp_path):
    (tmp_path / "file").touch()
    assert "it is a file" in refusal(tmp_path / "file")


def test_a_damaged_database_is_named(tmp_path):
    (tmp_path / "seapen.db").write_text("These are not the tables you are looking for.")
    assert "not a database" in refusal(tmp_path)


def test_a_database_from_a_later_release_is_left_alone(tmp_path):
    with closing(sqlite3.connect(tmp_path / "seapen.db")) as database:
        database.execute("CREATE TABLE alembic_version AS SELECT '9999' AS version_num")
    assert "newer Seapen" in refusal(tmp_path)


@pytest.mark.parametrize("name", ["SEAPEN_DATABASE_URL", "SEAPEN_REDIS_URL", "SEAPEN_ADMIN_TOKEN"])
def test_a_bad_setting_is_named(tmp_path, name):
    assert name in refusal(tmp_path, **{name: "frø"})


def test_everything_listens_on_loopback_only(service):
    every = [psutil.Process(service.process.pid), *processes.descendants(service)]
    addresses = [address for process in every for address in processes.listening_addresses(process)]
    assert addresses == ["127.0.0.1"] * 2  # the web server and the broker


STOPS = [signal.SIGINT, *(pytest.param(stop, marks=pytest.mark.long) for stop in (signal.SIGTERM, signal.SIGKILL))]


@pytest.mark.parametrize("stop", STOPS, ids=lambda stop: stop.name)
def test_a_stop_in_mid_run_leaves_no_process_and_the_run_resumes(tmp_path, stop):
    with running_service(tmp_path) as service:
        run = wait_until_stepping(service.api, start_run(service.api, ENDLESS, cases=["waves"]))
        own, started = psutil.Process(service.process.pid).children(), processes.descendants(service)
        with service.api.stream("GET", f"/runs/{run['id']}/events") as events:  # an open page must not hold it up
            following = runs_in(events)
            next(following)
            service.process.send_signal(stop)
            status = service.process.wait(PATIENCE_S)
        if stop != signal.SIGKILL:
            assert status == 0
            assert "Traceback" not in service.output.read_text()
            assert [process for process in own if processes.is_alive(process)] == []
        # Their children are killed with them, but nothing waits while the system clears those away.
        wait_for(lambda: not any(map(processes.is_alive, started)), "the children to end")

    with running_service(tmp_path) as service:
        wait_until_stepping(service.api, run)


def test_a_restart_keeps_everything_in_a_folder_with_an_awkward_name(tmp_path):
    data = tmp_path / "Frøya's farms 100% #1?" / ("long " * 40 + "name")
    with running_service(data, examples=True) as service:
        assert len(body_of(service.api.get("/designs"))["items"]) == len(example_files())
        run = wait_for_run(service.api, start_run(service.api, MARKER))
        assert run["status"] == "done", run
        paths = ["/designs", *(f"/runs/{run['id']}{tail}" for tail in ("", "/summary", "/cases/1/frames"))]
        before = [service.api.get(path).raise_for_status().content for path in paths]
    assert (data / "seapen.db").is_file()
    assert (data / "results" / f"{run['id']}.zarr").is_dir()
    with running_service(data, examples=True) as service:
        assert [service.api.get(path).content for path in paths] == before


@pytest.mark.long
def test_a_made_token_is_stored_hashed_and_lasts_until_the_admin_token_is_set(tmp_path):
    with running_service(tmp_path, token=None) as service:
        body_of(service.api.get("/designs"))
    first = {"Authorization": f"Bearer {service.token}"}
    assert not any(service.token.encode() in file.read_bytes() for file in tmp_path.iterdir() if file.is_file())

    with running_service(tmp_path, token=None) as service:
        assert body_of(service.api.get("/designs", headers=first)) == body_of(service.api.get("/designs"))

    with running_service(tmp_path, token="chosen") as service:
        body_of(service.api.get("/designs"))
        problem_of(service.api.get("/designs", headers=first), 401)
        assert "chosen" not in service.output.read_text()


def test_answers_are_sent_without_waiting_for_an_acknowledgement():
    with listen(LOOPBACK, 0) as door, socket.create_connection(door.getsockname()), door.accept()[0] as ours:
        assert ours.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
