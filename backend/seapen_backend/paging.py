"""Lists come a page at a time. A page starts after a row, not at a count, so its place in the list costs nothing."""

from base64 import urlsafe_b64decode, urlsafe_b64encode
from datetime import UTC, datetime
from typing import NamedTuple

from seapen_backend.errors import InvalidRequestError

USUAL_PAGE, LARGEST_PAGE = 100, 500


class Cursor(NamedTuple):
    """The last row of a page, in a list that has the newest first."""

    time: datetime
    id: str

    def encode(self) -> str:
        return urlsafe_b64encode(f"{self.time.isoformat()} {self.id}".encode()).decode().rstrip("=")

    @classmethod
    def decode(cls, text: str) -> "Cursor":
        try:
            time, row_id = urlsafe_b64decode(text + "==").decode("ascii").split(" ")
            if row_id.isalnum():
                return cls(datetime.fromisoformat(time).astimezone(UTC), row_id)
        except (ValueError, OverflowError):
            pass
        raise InvalidRequestError("after", "This is not the `next` of a page. Start again without it.")


class PageRequest(NamedTuple):
    limit: int = USUAL_PAGE
    after: Cursor | None = None
