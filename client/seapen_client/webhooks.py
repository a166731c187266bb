"""Checks that a webhook came from the service (Standard Webhooks, standardwebhooks.com)."""

import hmac
import json
from base64 import b64decode, b64encode
from collections.abc import Mapping
from time import time
from typing import Any


class SignatureError(ValueError):
    """The request is not one that the service has just sent."""


def verify_webhook(secret: str, headers: Mapping[str, str], body: bytes, *, tolerance_s: float = 300.0) -> Any:
    """The event in `body`, which must be the very bytes that came. Raises SignatureError."""
    given = {name.lower(): value for name, value in headers.items()}
    try:
        delivery, timestamp, signatures = (given[f"webhook-{name}"] for name in ("id", "timestamp", "signature"))
        age = time() - int(timestamp)
        signed, offered = f"{delivery}.{timestamp}.".encode() + body, signatures.encode().split()
    except (KeyError, ValueError, OverflowError):
        raise SignatureError("It lacks a proper webhook-id, webhook-timestamp or webhook-signature.") from None
    if not (key := b64decode(secret.removeprefix("whsec_"))):
        raise ValueError("The secret is empty, so anybody could sign with it.")
    expected = b"v1," + b64encode(hmac.digest(key, signed, "sha256"))
    if not any(hmac.compare_digest(expected, each) for each in offered):
        raise SignatureError("Its signature does not fit this secret and body.")
    if abs(age) > tolerance_s:
        raise SignatureError(f"It was signed {age:.0f} s ago: it is a recording, or one of the clocks is wrong.")
    return json.loads(body)
