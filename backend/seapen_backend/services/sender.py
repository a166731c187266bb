"""Sends the deliveries that are due, signed as Standard Webhooks (standardwebhooks.com) describes."""

import hmac
import logging
import ssl
from base64 import b64decode, b64encode
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache, partial

import anyio
import httpx
from anyio import to_thread

from seapen.version import __version__
from seapen_backend.resources import Resources
from seapen_backend.services import deliveries
from seapen_backend.services.deliveries import Attempt
from seapen_backend.store.tables.base import now

LONGEST_ATTEMPT_S = 10.0
_LOOK_EVERY_S = 0.5
_MOST_AT_ONCE = 50

_log = logging.getLogger(__name__)


def signature(secret: str, delivery_id: str, timestamp: int, body: bytes) -> str:
    key = b64decode(secret.removeprefix("whsec_"))
    return "v1," + b64encode(hmac.digest(key, f"{delivery_id}.{timestamp}.".encode() + body, "sha256")).decode()


async def send(attempt: Attempt) -> tuple[bool, str]:
    """Whether the receiver took it, and the outcome in words.

    No redirect is followed, and nothing of the answer is read but its status, so a webhook can reach no other host and
    can bring nothing back.
    """
    body, timestamp = attempt.body.encode(), int(now().timestamp())
    headers = {
        "Content-Type": "application/json",
        "User-Agent": f"Seapen/{__version__}",
        "webhook-id": attempt.delivery_id,
        "webhook-timestamp": str(timestamp),
        "webhook-signature": signature(attempt.secret, attempt.delivery_id, timestamp, body),
    }
    try:
        with anyio.fail_after(LONGEST_ATTEMPT_S):  # httpx's own limits start afresh with each byte
            async with (
                httpx.AsyncClient(verify=_certificates(), trust_env=False, timeout=None) as client,
                client.stream("POST", attempt.url, content=body, headers=headers) as answer,
            ):
                advice = " Redirects are not followed." if answer.is_redirect else ""
                return answer.is_success, f"The receiver answered {answer.status_code}.{advice}"
    except TimeoutError:
        return False, f"No answer came within {LONGEST_ATTEMPT_S:g} s."
    except httpx.ConnectError as error:
        return False, f"No connection could be made: {error}"[:300]
    except (httpx.HTTPError, httpx.InvalidURL, OSError, ValueError) as error:  # their text may quote the answer
        return False, f"The exchange failed ({type(error).__name__})."


@asynccontextmanager
async def sending(resources: Resources) -> AsyncIterator[None]:
    """Sends in the background. Several processes may do so at once.

    Each webhook has one attempt under way at a time, so that a slow receiver holds up no other.
    """
    busy: set[str] = set()

    async def claim() -> Attempt | None:
        try:
            return await to_thread.run_sync(deliveries.claim, resources, now(), list(busy), abandon_on_cancel=True)
        except Exception:  # whatever went wrong, the next look must still happen
            _log.exception("Webhook deliveries could not be read.")
            await anyio.sleep(10 * _LOOK_EVERY_S)
            return None

    async def make(attempt: Attempt) -> None:
        try:
            delivered, outcome = await send(attempt)
            fields = {"webhook_id": attempt.webhook_id, "delivery_id": attempt.delivery_id, "attempt": attempt.number}
            _log.log(logging.INFO if delivered else logging.WARNING, "Webhook: %s", outcome, extra=fields)
            settle = partial(deliveries.settle, resources, attempt, now(), outcome, delivered=delivered)
            await to_thread.run_sync(settle, abandon_on_cancel=True)
        except Exception:  # it is made again when its claim runs out
            _log.exception("A webhook's attempt could not be settled.")
        finally:
            busy.remove(attempt.webhook_id)

    async def keep_sending() -> None:
        while True:
            if len(busy) < _MOST_AT_ONCE and (attempt := await claim()):
                busy.add(attempt.webhook_id)
                tasks.start_soon(make, attempt)
            else:
                await anyio.sleep(_LOOK_EVERY_S / 10 if busy else _LOOK_EVERY_S)

    async with anyio.create_task_group() as tasks:
        tasks.start_soon(keep_sending)
        yield
        tasks.cancel_scope.cancel()


@cache
def _certificates() -> ssl.SSLContext:
    """httpx's own authorities, and those of the system or of SSL_CERT_FILE, where a company keeps its own."""
    context = httpx.create_ssl_context(trust_env=False)
    context.load_default_certs()
    return context
