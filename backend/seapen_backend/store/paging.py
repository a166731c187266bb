"""One page of a query."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import Select, literal, tuple_
from sqlalchemy.orm import InstrumentedAttribute, Session

from seapen_backend.paging import Cursor, PageRequest


def page_of(
    session: Session,
    query: Select[*tuple[Any, ...]],
    time: InstrumentedAttribute[datetime],
    row_id: InstrumentedAttribute[str],
    page: PageRequest,
) -> tuple[Sequence[tuple[Any, ...]], str | None]:
    """Its rows, the newest first, and the cursor of the next page. An index on the two columns keeps it quick."""
    if page.after:
        query = query.where(tuple_(time, row_id) < tuple_(literal(page.after.time, time.type), literal(page.after.id)))
    query = query.add_columns(time, row_id).order_by(time.desc(), row_id.desc()).limit(page.limit + 1)
    rows = [tuple(row) for row in session.execute(query)]
    more = Cursor(*rows[page.limit - 1][-2:]).encode() if len(rows) > page.limit else None
    return [row[:-2] for row in rows[: page.limit]], more
