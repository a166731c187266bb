"""moto's server, in place of S3."""

import os
import sys
from contextlib import contextmanager

import httpx

from tests.support.parts import Part
from tests.support.servers import accepts, free_port
from tests.support.waiting import PATIENCE_S


@contextmanager
def running_s3(folder):
    """A part, with its `url` and the `settings` for a client. Those leave it nothing to look for elsewhere."""
    port = free_port()
    command = [sys.executable, "-m", "moto.server", "--host", "127.0.0.1", "--port", str(port)]
    with Part(command, folder / "s3.log", answers=lambda: accepts(port)) as server:
        server.url = f"http://127.0.0.1:{port}"
        server.settings = {
            "AWS_ENDPOINT_URL": server.url,
            "AWS_ACCESS_KEY_ID": "for-tests",
            "AWS_SECRET_ACCESS_KEY": "a-secret-for-tests",
            "AWS_DEFAULT_REGION": "us-east-1",
            "AWS_EC2_METADATA_DISABLED": "true",
            "AWS_CONFIG_FILE": os.devnull,
            "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
        }
        yield server.start()


def ask(server, method, path):
    """Its first answer is slow, since it loads its parts only then."""
    return httpx.request(method, server.url + path, timeout=PATIENCE_S, trust_env=False).raise_for_status()


def make_bucket(server, name):
    ask(server, "PUT", f"/{name}")


def drop_buckets(server):
    ask(server, "POST", "/moto-api/reset")
