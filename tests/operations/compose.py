"""docker-compose.yml, read and acted out by plain processes on loopback. No Docker engine is used."""

import re
import subprocess
import sys
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import httpx
from ruamel.yaml import YAML

from tests.support.parts import Part
from tests.support.s3 import drop_buckets, make_bucket, running_s3
from tests.support.servers import free_port, new_broker, new_database
from tests.support.service import SEAPEN, client, seapen, serve_environment
from tests.support.waiting import PATIENCE_S

ROOT = Path(__file__).parents[2]
COMPOSE_TEXT = (ROOT / "docker-compose.yml").read_text()
SERVICES = YAML(typ="safe").load(COMPOSE_TEXT)["services"]
SECRETS = {name: f"the-{name.lower()}-of-tests" for name in re.findall(r"\$\{(\w+):\?", COMPOSE_TEXT)}
METRICS_TOKEN = "a-token-for-the-scraper"


class StandIn:
    """Each of Seapen's services runs its own command and settings. Only addresses and paths are changed."""

    def __init__(self, stack, folder):
        self._stack, self._folder, self._port = stack, folder, free_port()
        self.store = stack.enter_context(running_s3(folder))
        self.broker = stack.enter_context(new_broker("postgresql", folder))
        self.url, self.token = f"http://127.0.0.1:{self._port}", SECRETS["SEAPEN_ADMIN_TOKEN"]
        self.api = stack.enter_context(client(self.url, self.token))
        self.parts = {}
        self.wipe()

    def wipe(self):
        """As `docker compose down --volumes`."""
        for part in self.parts.values():
            part.kill()
        drop_buckets(self.store)
        make_bucket(self.store, SERVICES["store"]["environment"]["S3_BUCKET"])
        self.database_url = self._stack.enter_context(new_database("postgresql", self._folder))

    def run(self, service, *arguments):
        """As `docker compose run`."""
        return seapen(*(arguments or SERVICES[service]["command"]), **self.settings(service))

    def start(self, service, name=None):
        name = name or service
        command = [SEAPEN, *(self._local(word, name) for word in SERVICES[service]["command"])]
        part = Part(command, self._folder / f"{name}.log", serve_environment(**self.settings(service)))
        self.parts[name] = self._stack.enter_context(part).start()

    def is_healthy(self, service, name=None):
        name = name or service
        assert self.parts[name].process.poll() is None, self.parts[name].log.read_text()
        form, *words = (self._local(word, name) for word in SERVICES[service]["healthcheck"]["test"])
        command = ["sh", "-c", *words] if form == "CMD-SHELL" else [{"python": sys.executable}[words[0]], *words[1:]]
        return subprocess.run(command, capture_output=True, timeout=PATIENCE_S).returncode == 0

    def answers(self):
        """Cheaper to ask again and again than a health check."""
        assert self.parts["api"].process.poll() is None, self.parts["api"].log.read_text()
        with suppress(httpx.TransportError):
            return self.api.get("/ready").is_success

    def settings(self, service):
        given = {
            name: re.sub(r"\$\{(\w+):\?[^}]*\}", lambda found: SECRETS[found[1]], value)
            for name, value in SERVICES[service]["environment"].items()
        }
        addresses = {"SEAPEN_DATABASE_URL": self.database_url, "SEAPEN_REDIS_URL": self.broker.url}
        addresses["AWS_ENDPOINT_URL"] = self.store.url
        assert addresses.keys() <= given.keys()
        # What a user might put in seapen.env.
        own = {"SEAPEN_EXAMPLES": "false", "SEAPEN_WORKER_PROCESSES": "1", "SEAPEN_METRICS_TOKEN": METRICS_TOKEN}
        return own | self.store.settings | given | addresses

    def _local(self, word, name):
        word = re.sub(r"\b8000\b", str(self._port), word).replace("0.0.0.0", "127.0.0.1")
        return word.replace("/tmp/", f"{self._folder}/{name}-")


@contextmanager
def standing_in(folder):
    with ExitStack() as stack:
        yield StandIn(stack, folder)
