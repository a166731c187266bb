"""The version of a database's tables, and bringing them up to date."""

from functools import cache
from pathlib import Path

from sqlalchemy import Connection, column, inspect, select, table

from seapen_backend.store.database import Database

VERSION_TABLE = "alembic_version"

_PACKAGE = Path(__file__).parents[1]
_SCRIPTS = _PACKAGE / "alembic" if (_PACKAGE / "alembic").is_dir() else _PACKAGE.parents[1] / "alembic"


class VersionError(Exception):
    """The database's tables are not this release's. The text gives the way out."""


@cache
def known_versions() -> list[str]:
    """The oldest first. A migration's file is named for its version, so Alembic, which is slow to load, can wait."""
    return sorted(path.name.partition("_")[0] for path in (_SCRIPTS / "versions").glob("[0-9]*.py"))


def known_version(connection: Connection) -> str | None:
    """None for a database without Seapen's tables. Raises VersionError for one of a later release."""
    if not inspect(connection).has_table(VERSION_TABLE):
        return None
    version: str | None = connection.scalar(select(table(VERSION_TABLE, column("version_num"))))
    if version is not None and version not in known_versions():
        raise VersionError(
            f"The database was written by a newer Seapen: it is at version {version}, and this one knows up to "
            f"{known_versions()[-1]}. Upgrade Seapen."
        )
    return version


def require_current(database: Database) -> None:
    if (version := _version(database)) != known_versions()[-1]:
        state = f"is at version {version}" if version else "has no tables"
        raise VersionError(f"The database {state}, and this Seapen needs {known_versions()[-1]}. Run `seapen migrate`.")


def migrate(database: Database) -> str | None:
    """All at once or not at all, and safe for several processes to call together. Gives the version that it found."""
    with database.exclusive():
        if (found := _version(database)) != known_versions()[-1]:
            with database.altering() as connection:
                upgrade(connection)
    return found


def upgrade(connection: Connection, version: str = "head") -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_SCRIPTS).replace("%", "%%"))  # options are interpolated
    command.upgrade(config, version)


def _version(database: Database) -> str | None:
    with database.snapshot() as connection:
        return known_version(connection)
