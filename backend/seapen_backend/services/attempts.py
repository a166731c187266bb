"""Limits guessing. The count is in the database, so it holds over all processes of the API."""

from datetime import datetime, timedelta
from math import ceil

from seapen_backend.errors import TooManyError
from seapen_backend.resources import Resources
from seapen_backend.services.digests import digest
from seapen_backend.store import attempts
from seapen_backend.store.tables.access import AttemptRow
from seapen_backend.store.tables.base import now

WINDOW = timedelta(minutes=15)
MOST_ON_AN_ACCOUNT = 5
MOST_FROM_AN_ADDRESS = 100  # an office shares one


def count(resources: Resources, username: str, address: str) -> None:
    """Called before a password is checked, so that guesses sent all at once cannot pass the limit together.

    A username that nobody has is limited like any other.
    """
    attempt = AttemptRow(account=digest(username), address=address)
    since = now() - WINDOW
    with resources.database.write() as session:
        attempts.remove_before(session, since)
        session.add(attempt)
    with resources.database.read() as session:
        on_account, from_address = attempts.times(session, attempt.account, address, since)
    wait_s = max(_wait_s(on_account, MOST_ON_AN_ACCOUNT), _wait_s(from_address, MOST_FROM_AN_ADDRESS))
    if wait_s:
        with resources.database.write() as session:
            attempts.remove(session, attempt.id)  # a refused try does not lengthen the wait
        raise TooManyError(f"Too many tries have failed. Try again in {ceil(wait_s / 60)} min.", wait_s)


def forgive(resources: Resources, username: str) -> None:
    with resources.database.write() as session:
        attempts.remove_of_account(session, digest(username))


def _wait_s(newest_first: list[datetime], most: int) -> int:
    if len(newest_first) <= most:
        return 0
    return max(1, ceil((newest_first[most] + WINDOW - now()).total_seconds()))
