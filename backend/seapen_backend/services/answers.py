"""Keeps the answer to a request that has an Idempotency-Key, so that the request is carried out at most once."""

from contextlib import suppress
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy.exc import IntegrityError

from seapen_backend.errors import ConflictError, InvalidRequestError
from seapen_backend.resources import Resources
from seapen_backend.services.digests import digest
from seapen_backend.store import answers
from seapen_backend.store.tables.answers import AnswerRow
from seapen_backend.store.tables.base import now

KEPT_FOR = timedelta(hours=24)


class UnansweredError(ConflictError):
    """Asking again later may get the answer."""


class Answer(NamedTuple):
    status: int
    headers: dict[str, str]
    body: str | None
    """None where the request or the answer held a secret."""
    fingerprint: str | None
    """Of the request's body."""


def key_of(user_id: str, idempotency_key: str) -> str:
    return digest(f"{user_id} {idempotency_key}")


def reserve(resources: Resources, key: str, target: str) -> Answer | None:
    """None if the key is new, and now this request's. `target` is the request's path and query."""
    earlier = None
    with resources.database.write() as session:
        answers.remove_older(session, now() - KEPT_FOR)
    with suppress(IntegrityError):  # a twin took it just now
        with resources.database.write() as session:
            if (earlier := answers.get(session, key)) is None:
                session.add(AnswerRow(key=key, target=digest(target)))
        if earlier is None:
            return None
    if earlier and earlier.target != digest(target):
        raise used_otherwise()
    if earlier is None or earlier.status is None:
        raise UnansweredError(
            "The first request with this Idempotency-Key has no answer: it is still going on, or it was cut off. "
            "Try again shortly. If this lasts, see whether it took effect before you use a new key."
        )
    if earlier.body is None:
        raise ConflictError("The request with this Idempotency-Key was carried out. It held a secret, so was not kept.")
    return Answer(earlier.status, earlier.headers or {}, earlier.body, earlier.fingerprint)


def keep(resources: Resources, key: str, answer: Answer) -> None:
    with resources.database.write() as session:
        if row := answers.get(session, key):
            row.status, row.headers, row.body, row.fingerprint = answer


def release(resources: Resources, key: str) -> None:
    """For a request that was refused, and so changed nothing."""
    with resources.database.write() as session:
        answers.remove(session, key)


def used_otherwise() -> InvalidRequestError:
    return InvalidRequestError("Idempotency-Key", "This key was used for another request. Give each its own.")
