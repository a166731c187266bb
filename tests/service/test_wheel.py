import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import httpx

from seapen.examples import example_files
from tests.support.api import body_of
from tests.support.service import running_service

ROOT = Path(__file__).parents[2]


def test_the_wheel_serves_the_page_and_the_examples_away_from_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    [wheel] = tmp_path.glob("*.whl")
    installed = tmp_path / "site-packages"
    with ZipFile(wheel) as archive:
        archive.extractall(installed)
    # Marked, to tell it from the checkout's page.
    with (installed / "seapen_backend" / "static" / "index.html").open("a") as page:
        page.write("<!-- from the wheel -->")

    with running_service(examples=True, PYTHONPATH=str(installed)) as service:
        assert "from the wheel" in httpx.get(service.url, trust_env=False).text
        assert len(body_of(service.api.get("/designs"))["items"]) == len(example_files())
