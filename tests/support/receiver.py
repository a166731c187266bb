"""A receiver of webhooks, on loopback."""

import json
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from ipaddress import IPv4Address
from threading import Event, Thread
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

from tests.support.api import body_of
from tests.support.waiting import wait_for

SILENCE = "silence"


class Call(NamedTuple):
    path: str
    headers: dict
    body: bytes

    @property
    def event(self):
        return json.loads(self.body)


@dataclass
class Receiver:
    origin: str = ""
    answers: list = field(default_factory=list)
    """For the next calls: a status, an address to redirect to, or SILENCE. After these, 204."""
    calls: list = field(default_factory=list)

    def wait_for(self, count):
        wait_for(lambda: len(self.calls) >= count, f"{count} calls of a webhook")
        return self.calls[:count]


@contextmanager
def running_receiver(tls=None):
    receiver, closing = Receiver(), Event()

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            answer = receiver.answers.pop(0) if receiver.answers else 204
            receiver.calls.append(Call(self.path, dict(self.headers), body))
            if answer == SILENCE:
                closing.wait()
                return
            with suppress(OSError):
                self.send_response(307 if isinstance(answer, str) else answer)
                if isinstance(answer, str):
                    self.send_header("Location", answer)
                self.end_headers()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        receiver.origin = f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"
        Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield receiver
        finally:
            closing.set()
            server.shutdown()


@contextmanager
def allowed(service, origin):
    """Gives the path by which an admin takes it back."""
    host = body_of(service.api.post("/admin/webhook-hosts", json={"origin": origin}), 201)
    path = f"/admin/webhook-hosts/{host['id']}"
    try:
        yield path
    finally:
        service.api.delete(path)


def write_certificate(key_file, certificate_file):
    """Self-signed, for 127.0.0.1."""
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=Receiver")
    time, day = datetime.now(UTC), timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, time - day, time + day)
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(IPv4Address("127.0.0.1"))]), critical=False)
        .sign(key, SHA256())
    )
    key_file.write_bytes(key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
    certificate_file.write_bytes(certificate.public_bytes(Encoding.PEM))
