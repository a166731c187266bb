"""Whether the service can do its work."""

import logging
from threading import Lock
from time import monotonic

from sqlalchemy.exc import SQLAlchemyError

from seapen_backend.resources import Resources
from seapen_backend.result_store import ResultStore, StoreError
from seapen_backend.store.migrations import VersionError, require_current

_PROBE_LASTS_S = 2.0  # anyone may ask, and each probe is a write

_probing = Lock()
_probes: dict[str, tuple[float, bool]] = {}
_log = logging.getLogger(__name__)


def silent_parts(resources: Resources) -> list[str]:
    answers = {"database": resources.database.answers(), "broker": resources.broker.answers()}
    return [part for part, answered in answers.items() if not answered]


def hindrances(resources: Resources) -> list[str]:
    """What keeps the service from being ready, in sentences that name no host or path. The log has the causes."""
    found = []
    try:
        require_current(resources.database)
    except VersionError as error:
        found.append(str(error))
    except SQLAlchemyError:
        found.append("No answer from the database.")
    if not resources.broker.answers():
        found.append("No answer from the broker.")
    if not can_store(resources.results_url):
        found.append("The result store cannot be written.")
    return found


def can_store(url: str) -> bool:
    """While one caller probes, the others get the last answer, so that a store that hangs holds one thread only."""
    when, answer = _probes.get(url, (None, False))
    if (when is None or monotonic() - when > _PROBE_LASTS_S) and _probing.acquire(blocking=False):
        try:
            ResultStore(url, impatient=True).probe()
            answer = True
        except StoreError as error:
            _log.warning("%s", error)
            answer = False
        finally:
            _probes[url] = monotonic(), answer
            _probing.release()
    return answer
