"""Seapen installed away from its checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
from zipfile import ZipFile

import pytest

from seapen.examples import example_files
from tests.assessment.designs import moored_buoy
from tests.operations.compose import ROOT
from tests.support.accounts import client_of
from tests.support.api import body_of, wait_for_run
from tests.support.service import running_service, serve_environment


def does_the_main_job(service):
    """Serves the page and the examples, and assesses a design through to its report."""
    stranger = client_of(service)
    page = stranger.get(service.url).text
    script = re.search(r'src="\.?/?(assets/[^"]+\.js)"', page)[1]
    assert "javascript" in stranger.get(f"{service.url}/{script}").headers["Content-Type"]
    assert len(body_of(service.api.get("/designs"))["items"]) == len(example_files())
    design = body_of(service.api.post("/designs", json=moored_buoy()), 201)
    run = wait_for_run(service.api, body_of(service.api.post(f"/designs/{design['id']}/assessments"), 201))
    assert run["status"] == "done", run
    assert service.api.get(f"/runs/{run['id']}/report?format=pdf").content.startswith(b"%PDF")
    return page


def test_what_the_wheel_holds_does_the_main_job(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    [wheel] = tmp_path.glob("*.whl")
    installed = tmp_path / "site-packages"
    with ZipFile(wheel) as archive:
        archive.extractall(installed)
    # Marked, to tell it from the checkout's page.
    with (installed / "seapen_backend" / "static" / "index.html").open("a") as page:
        page.write("<!-- from the wheel -->")
    with running_service(examples=True, PYTHONPATH=str(installed)) as service:
        assert "from the wheel" in does_the_main_job(service)


@pytest.mark.long
def test_pip_installs_from_git_and_from_a_wheel_where_there_is_no_node(tmp_path):
    """It takes what is committed, and fetches the packages that Seapen needs."""
    (programs := tmp_path / "programs").mkdir()
    for name in ("git", "sh"):
        (programs / name).symlink_to(shutil.which(name))
    settings, scripts = {"PATH": str(programs), "PYTHONDONTWRITEBYTECODE": ""}, tmp_path / "venv" / "bin"

    def call(*command):
        options = {"cwd": tmp_path, "env": serve_environment(**settings), "stdout": subprocess.PIPE}
        return subprocess.run(command, check=True, **options).stdout

    def try_it():
        with running_service(
            examples=True, command=[scripts / "seapen", "serve", "--no-browser"], **settings
        ) as service:
            does_the_main_job(service)
        summary = json.loads(call(scripts / "seapen", "run", "salmon-cage.yaml", "--case", "current", "--json"))
        assert [case["status"] for case in summary["cases"]] == ["done"]

    shutil.copy(ROOT / "examples" / "salmon-cage.yaml", tmp_path)
    call(os.path.realpath(sys.executable), "-m", "venv", "venv")
    call(scripts / "pip", "install", "--no-compile", f"git+{ROOT.as_uri()}")
    try_it()
    call(scripts / "pip", "uninstall", "--yes", "seapen")
    call(scripts / "pip", "wheel", "--no-deps", f"git+{ROOT.as_uri()}")
    call(scripts / "pip", "install", "--no-index", *tmp_path.glob("seapen-*.whl"))
    try_it()
