"""Connections and transactions."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from sqlite3 import Connection as SqliteConnection
from typing import Literal
from zlib import crc32

from filelock import FileLock, Timeout
from sqlalchemy import Connection, create_engine, event, func, literal, make_url, select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session, sessionmaker

_BUSY_TIMEOUT_S = 60
_CONNECT_TIMEOUT_S = 10
_KEPT_CONNECTIONS = _EXTRA_CONNECTIONS = 10

Chore = Literal["start", "removal"]
"""Migrating, restoring and adding the examples; or removing result files, which a backup holds off."""


class Database:
    def __init__(self, url: str) -> None:
        parsed = make_url(url)
        self.is_sqlite = parsed.get_backend_name() == "sqlite"
        if parsed.get_backend_name() == "postgresql" and "connect_timeout" not in parsed.query:
            parsed = parsed.update_query_dict({"connect_timeout": str(_CONNECT_TIMEOUT_S)})
        if self.is_sqlite and parsed.database in (None, "", ":memory:"):
            raise ValueError("SQLite needs a file, which the API and the workers share: sqlite:////path/seapen.db")
        self._engine = create_engine(
            parsed,
            pool_pre_ping=not self.is_sqlite,
            pool_size=_KEPT_CONNECTIONS,
            max_overflow=_EXTRA_CONNECTIONS,
            pool_timeout=2 * _BUSY_TIMEOUT_S,
            hide_parameters=True,  # errors are logged, and a parameter may be a secret
        )
        if self.is_sqlite:
            event.listen(self._engine, "connect", _configure_sqlite)
            event.listen(self._engine, "begin", _begin_sqlite)
        self._readers = sessionmaker(self._engine, expire_on_commit=False)
        self._writers = sessionmaker(self._engine.execution_options(writes=True), expire_on_commit=False)

    def read(self) -> AbstractContextManager[Session]:
        return self._readers.begin()

    def write(self) -> AbstractContextManager[Session]:
        """A transaction in which a row that is selected FOR UPDATE stays locked to the end."""
        return self._writers.begin()

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Every query sees the database as it was at the first, and holds up no writer."""
        with self._engine.connect() as connection:
            if not self.is_sqlite:
                connection.execution_options(isolation_level="REPEATABLE READ")
            with connection.begin():
                yield connection

    @contextmanager
    def altering(self) -> Iterator[Connection]:
        """A transaction that may change the tables themselves.

        SQLite alters a table by dropping it for a copy, so its foreign keys are checked only at the end.
        """
        with self._engine.connect().execution_options(writes=True) as connection:
            if self.is_sqlite:
                connection.detach()  # it must not go back to the pool without its checks
                connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")
            with connection.begin():
                yield connection
                if self.is_sqlite and (orphan := connection.exec_driver_sql("PRAGMA foreign_key_check").first()):
                    raise SQLAlchemyError(f"A row of {orphan[0]} would refer to one that {orphan[2]} does not have.")

    @contextmanager
    def exclusive(self, chore: Chore = "start", *, wait: bool = True) -> Iterator[bool]:
        """Lets in one process at a time, of all that use this database. It blocks no query, and must not be nested.

        Without `wait` it gives False at once while another is inside.
        """
        with ExitStack() as held:
            if self.is_sqlite:
                lock = FileLock(f"{self._engine.url.database}.{chore}.lock", blocking=wait)
                with suppress(Timeout):
                    held.enter_context(lock)
                yield lock.is_locked
            else:
                take = func.pg_advisory_xact_lock if wait else func.pg_try_advisory_xact_lock
                answer = held.enter_context(self._engine.begin()).scalar(
                    select(take(crc32(f"seapen {chore}".encode())))
                )
                yield wait or bool(answer)

    def answers(self) -> bool:
        try:
            with self.read() as session:
                session.execute(select(literal(1)))
        except SQLAlchemyError:
            return False
        return True

    def close(self) -> None:
        self._engine.dispose()


def _configure_sqlite(connection: SqliteConnection, _record: object) -> None:
    connection.isolation_level = None  # _begin_sqlite starts transactions, in place of the driver
    connection.execute(f"PRAGMA busy_timeout = {_BUSY_TIMEOUT_S * 1000}")
    connection.execute("PRAGMA journal_mode = WAL")  # readers and the writer do not wait for each other
    connection.execute("PRAGMA foreign_keys = ON")


def _begin_sqlite(connection: Connection) -> None:
    # SQLite has no FOR UPDATE. Taking its one write lock before the first read gives the same guarantee.
    connection.exec_driver_sql("BEGIN IMMEDIATE" if connection.get_execution_options().get("writes") else "BEGIN")
