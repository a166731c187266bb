"""Queries that rank and count farms. They read a few short columns of each, and no digest."""

from collections.abc import Collection, Sequence
from math import isfinite
from typing import Any, NamedTuple, get_args
from unicodedata import normalize

from sqlalchemy import Double, Select, and_, case, func, literal, or_, select, tuple_
from sqlalchemy.orm import Session

from seapen.version import __version__
from seapen_backend.errors import InvalidRequestError
from seapen_backend.farm_state import FarmState
from seapen_backend.paging import Cursor
from seapen_backend.store.tables.designs import DesignRow, RevisionRow
from seapen_backend.store.tables.runs import RunRow
from seapen_backend.store.tables.standings import STRENGTH, StandingRow

_STATES: tuple[FarmState, ...] = get_args(FarmState)[::-1]  # a higher rank is worse
_IS_OLD = or_(StandingRow.revision != DesignRow.revision, StandingRow.engine_version != __version__)
_RANK = case(
    (StandingRow.verdict.is_(None), _STATES.index("not_assessed")),
    (StandingRow.verdict == "fail", _STATES.index("fails")),
    (StandingRow.verdict != "pass", _STATES.index("incomplete")),
    (_IS_OLD, _STATES.index("out_of_date")),
    else_=_STATES.index("holds"),
)
_ORDER = (_RANK, func.coalesce(StandingRow.utilisation, 0.0), DesignRow.updated_at, DesignRow.id)


class Place(NamedTuple):
    """A farm's in the list."""

    rank: int
    utilisation: float
    saved: Cursor

    @property
    def state(self) -> FarmState:
        return _STATES[self.rank]

    def encode(self) -> str:
        return f"{self.rank}~{self.utilisation!r}~{self.saved.encode()}".replace("e+", "e")  # a URL spoils a plus

    @classmethod
    def decode(cls, text: str) -> "Place":
        try:
            rank, utilisation, saved = text.split("~")
            place = cls(int(rank), float(utilisation), Cursor.decode(saved))
            if 0 <= place.rank < len(_STATES) and isfinite(place.utilisation):
                return place
        except ValueError:
            pass
        raise InvalidRequestError("after", "This is not the `next` of a page. Start again without it.")


class Selection(NamedTuple):
    projects: Collection[str] | None
    search: str
    """A name must hold every word."""


def counts(session: Session, among: Selection) -> dict[FarmState, int]:
    ranks = _selected(_farms(_RANK.label("rank")), among).subquery()
    rows = session.execute(select(ranks.c.rank, func.count()).group_by(ranks.c.rank))
    return {_STATES[rank]: count for rank, count in rows}


def worst_first(
    session: Session, among: Selection, state: FarmState | None, after: Place | None, limit: int
) -> list[Place]:
    query = _selected(_farms(*_ORDER), among)
    if state:
        query = query.where(_RANK.in_([_STATES.index(state)]))
    if after:
        time = literal(after.saved.time, DesignRow.updated_at.type)
        last = tuple_(literal(after.rank), literal(after.utilisation, Double), time, literal(after.saved.id))
        query = query.where(tuple_(*_ORDER) < last)
    return _places(session, query.order_by(*(column.desc() for column in _ORDER)).limit(limit))


def place_of(session: Session, design_id: str) -> Place:
    [place] = _places(session, _farms(*_ORDER).where(DesignRow.id == design_id))
    return place


def with_latest(session: Session, ids: Collection[str]) -> Sequence[Any]:
    """Each design with its latest revision, and the id, status and revision of its latest assessment."""
    latest = (
        select(RunRow.id)
        .where(RunRow.design_id == DesignRow.id, RunRow.kind == "assessment")
        .order_by(RunRow.created_at.desc())
        .limit(1)
        .correlate(DesignRow)
        .scalar_subquery()
    )
    query = (
        select(DesignRow, RevisionRow, RunRow.id, RunRow.status, RunRow.revision)
        .select_from(DesignRow)
        .join(RevisionRow, and_(RevisionRow.design_id == DesignRow.id, RevisionRow.number == DesignRow.revision))
        .outerjoin(RunRow, RunRow.id == latest)
        .where(DesignRow.id.in_(ids))
    )
    return session.execute(query).all()


def _farms(*columns: Any) -> Select[*tuple[Any, ...]]:
    is_its_verdict = and_(StandingRow.design_id == DesignRow.id, StandingRow.subject == STRENGTH)
    return select(*columns).select_from(DesignRow).outerjoin(StandingRow, is_its_verdict)


def _selected(query: Select[*tuple[Any, ...]], among: Selection) -> Select[*tuple[Any, ...]]:
    query = query.where(~DesignRow.archived)
    if among.projects is not None:
        query = query.where(DesignRow.project_id.in_(among.projects))
    words = normalize("NFC", among.search).casefold().split()
    return query.where(*(DesignRow.search_name.contains(word, autoescape=True) for word in words))


def _places(session: Session, query: Select[*tuple[Any, ...]]) -> list[Place]:
    return [Place(rank, used, Cursor(time, design_id)) for rank, used, time, design_id in session.execute(query)]
