"""Queries on the files that studies make."""

from collections.abc import Mapping

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from seapen_backend.store.tables.runs import FindingRow


def read(session: Session, run_id: str, name: str) -> bytes | None:
    return session.scalar(select(FindingRow.content).where(FindingRow.run_id == run_id, FindingRow.name == name))


def replace(session: Session, run_id: str, files: Mapping[str, bytes]) -> None:
    session.execute(delete(FindingRow).where(FindingRow.run_id == run_id))
    session.add_all(FindingRow(run_id=run_id, name=name, content=content) for name, content in files.items())
