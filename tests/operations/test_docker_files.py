"""What can be known of the Docker files without running them."""

import re
import tomllib
from urllib.parse import urlsplit

import pytest

from seapen_backend.settings import Settings, variable
from tests.operations.compose import COMPOSE_TEXT, ROOT, SECRETS, SERVICES

DOCKERFILE = (ROOT / "Dockerfile").read_text()
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())


@pytest.mark.parametrize("name", SERVICES)
def test_no_service_runs_as_root_or_goes_unwatched(name):
    service = SERVICES[name]
    last_stage = DOCKERFILE.rpartition("\nFROM ")[2]
    user = service.get("user") if "image" in service else re.findall(r"(?m)^USER (\S+)", last_stage)[-1]
    assert user not in (None, "root", "0")
    assert service["cap_drop"] == ["ALL"]
    assert "healthcheck" in service or service["restart"] == "no"
    assert "build" in service or re.search(r":\d[\d.]*$", service["image"])


def test_every_secret_must_be_given_and_the_manual_makes_each():
    settings = [item for service in SERVICES.values() for item in service["environment"].items()]
    secrets = [value for name, value in settings if re.search("PASSWORD|SECRET|TOKEN|AUTH", name)]
    secrets += [found[1] for _, value in settings if (found := re.search(r"://\w*:(.*)@", value))]
    assert len(secrets) >= len(SECRETS) == 4
    assert [secret for secret in secrets if not re.fullmatch(r"\$\{\w+:\?[^}]*\}", secret)] == []
    assert [name for name in SECRETS if name not in (ROOT / "docs" / "operations.md").read_text()] == []
    assert {".env", "seapen.env"} <= set((ROOT / ".gitignore").read_text().split())


def test_only_the_api_is_published_and_by_default_only_on_loopback():
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["api"]
    assert SERVICES["api"]["ports"] == ["${PUBLISH_AT:-127.0.0.1:8000}:8000"]


@pytest.mark.parametrize("name", ["api", "worker"])
def test_seapen_waits_for_the_migration_and_for_each_service_that_it_names(name):
    waits_for = SERVICES["migrate"]["depends_on"] | SERVICES[name]["depends_on"]
    assert waits_for.pop("migrate") == {"condition": "service_completed_successfully"}
    values = (re.sub(r"\$\{[^}]*\}", "secret", value) for value in SERVICES[name]["environment"].values())
    urls = [urlsplit(value) for value in values if "://" in value]
    hosts = {url.hostname for url in urls if url.scheme != "s3"}
    assert waits_for == {host: {"condition": "service_healthy"} for host in hosts}
    assert [url.hostname for url in urls if url.scheme == "s3"] == [SERVICES["store"]["environment"]["S3_BUCKET"]]


def test_every_setting_is_one_that_seapen_reads_and_the_manual_has_each():
    known = set(map(variable, Settings.model_fields))
    assert set(re.findall(r"SEAPEN_[A-Z_]+", COMPOSE_TEXT)) <= known
    manual = "".join(page.read_text() for page in (ROOT / "docs").glob("*.md"))
    assert [name for name in known if f"`{name}`" not in manual] == []


def test_the_image_is_given_all_that_the_wheel_is_built_from():
    sent = re.findall(r"(?m)^!(.+)", (ROOT / ".dockerignore").read_text())
    packages = PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]
    needed = {package.split("/")[0] for package in packages}
    needed |= {PROJECT["project"]["readme"], *PROJECT["project"]["license-files"]}
    hook = re.findall(r'root((?: / "[^"]+")+)', (ROOT / "hatch_build.py").read_text())
    needed |= {"/".join(re.findall(r'"([^"]+)"', path)) for path in hook}
    assert set(sent) == needed | {"constraints.txt", "hatch_build.py", "pyproject.toml"}
    extras = re.search(r'"\.\[(.+)\]"', DOCKERFILE)[1].split(",")
    assert set(extras) <= PROJECT["project"]["optional-dependencies"].keys()
