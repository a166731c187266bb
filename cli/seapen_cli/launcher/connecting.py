"""Reads the settings and opens what they name, with a plain refusal for each thing that can be wrong."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError
from pydantic_settings import BaseSettings
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from seapen_backend.logs import without_secrets
from seapen_backend.queue_settings import QueueSettings
from seapen_backend.resources import Resources
from seapen_backend.settings import Settings, variable
from seapen_backend.store.database import Database
from seapen_backend.store.migrations import VersionError
from seapen_cli.launcher import USUAL_DATA, LaunchError
from seapen_cli.launcher.data_folder import DataFolder

_EXAMPLES = {
    "database_url": "postgresql://seapen:PASSWORD@HOST/seapen",
    "redis_url": "redis://:PASSWORD@HOST:6379/0",
    "results_url": "s3://BUCKET/results, or a folder that all share",
}
_CLUSTER_EXTRA = "PostgreSQL and S3 need Seapen's extra `cluster`: pip install '.[cluster]'."

_Settings = TypeVar("_Settings", bound=BaseSettings)


def read_settings(*needed: str) -> Settings:
    settings = _from_environment(Settings)
    _from_environment(QueueSettings)
    for name in ("admin_token", "metrics_token"):
        if not (getattr(settings, name).isascii() and getattr(settings, name).isprintable()):
            raise LaunchError(f"{variable(name)} must be printable ASCII, since it is sent in an HTTP header.")
    if missing := [name for name in needed if not getattr(settings, name)]:
        raise LaunchError("\n".join(f"Set {variable(name)}, such as {_EXAMPLES[name]}." for name in missing))
    return settings


def require_valid_api_settings() -> None:
    """Those that only the API reads, some of them not until a request needs them."""
    from seapen_backend.access_settings import AccessSettings
    from seapen_backend.services.uploads import UploadLimits
    from seapen_backend.solving.pool import SolvingSettings

    for kind in (AccessSettings, UploadLimits, SolvingSettings):
        _from_environment(kind)


def _from_environment(kind: type[_Settings]) -> _Settings:
    try:
        return kind()
    except ValidationError as error:
        problems = [
            f"{variable(str(each['loc'][0]))}: {each['msg']}." if each["loc"] else str(each["ctx"]["error"])
            for each in error.errors()
        ]
        raise LaunchError("\n".join(problems)) from None


def settings_for(data: Path | None) -> tuple[Settings, DataFolder | None]:
    """As `seapen serve --data` would take them, with its folder. A cluster's name the database and the results."""
    given = read_settings()
    if given.database_url and given.results_url:
        if data is not None:
            raise LaunchError("--data would not be used, since SEAPEN_DATABASE_URL and SEAPEN_RESULTS_URL are set.")
        return given, None
    folder = DataFolder((data or USUAL_DATA).expanduser().absolute())
    return folder.complete(given), folder


@contextmanager
def open_database(settings: Settings) -> Iterator[Database]:
    """A fault of the database inside the block becomes a LaunchError too."""
    try:
        database = Database(settings.database_url)
    except ImportError as error:
        raise LaunchError(f"Cannot use SEAPEN_DATABASE_URL: {error}. {_CLUSTER_EXTRA}") from None
    except (SQLAlchemyError, ValueError) as error:
        raise LaunchError(f"Cannot use SEAPEN_DATABASE_URL: {without_secrets(str(error))}") from None
    with closing(database):
        try:
            yield database
        except VersionError as error:
            raise LaunchError(str(error)) from None
        except SQLAlchemyError as error:
            cause = error.orig if isinstance(error, DBAPIError) else error
            raise LaunchError(without_secrets(f"Cannot use the database {settings.database_url}: {cause}")) from None


@contextmanager
def open_resources(settings: Settings) -> Iterator[Resources]:
    with open_database(settings):
        require_result_store(settings)
        try:
            resources = Resources.from_settings(settings)
        except ValueError as error:
            raise LaunchError(f"Cannot use SEAPEN_REDIS_URL: {without_secrets(str(error))}") from None
        with closing(resources):
            yield resources


def require_result_store(settings: Settings) -> None:
    """That this installation knows its kind. Whether it can be written is for readiness to say."""
    protocol, separator, _ = settings.results_url.partition("://")
    if not separator:
        return
    import fsspec

    try:
        fsspec.get_filesystem_class(protocol)
    except ImportError as error:
        raise LaunchError(f"Cannot use SEAPEN_RESULTS_URL: {error}. {_CLUSTER_EXTRA}") from None
    except ValueError as error:
        raise LaunchError(f"Cannot use SEAPEN_RESULTS_URL: {error}. Give {_EXAMPLES['results_url']}.") from None
