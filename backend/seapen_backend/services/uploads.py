"""A project's files: keeping them, and handing them to the designs that name them."""

from collections.abc import Iterable
from hashlib import sha256
from unicodedata import normalize

from pydantic import PositiveInt
from pydantic_settings import BaseSettings, SettingsConfigDict
from sqlalchemy.orm import Session

from seapen.named_files import fault_of_name
from seapen_backend.callers import Caller
from seapen_backend.errors import InvalidRequestError, StaleRevisionError
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.uploads import Upload, UploadKind, UploadList
from seapen_backend.store import projects, uploads
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.uploads import UploadRow


class UploadLimits(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SEAPEN_", env_ignore_empty=True)

    largest_upload_mib: PositiveInt = 64  # decades of hourly hindcast, or two million soundings
    project_uploads_mib: PositiveInt = 2048
    project_uploads: PositiveInt = 1000


class ProjectFiles:
    """The uploads that one reading of a design may fetch. With no project there are none."""

    def __init__(self, resources: Resources, project_id: str | None) -> None:
        self._resources, self._project_id = resources, project_id
        self.fetched: dict[str, str] = {}
        """The SHA-256 of each, by name."""

    def fetch(self, name: str) -> bytes | None:
        if self._project_id is None:
            return None
        with self._resources.database.read() as session:
            if (upload := uploads.find(session, self._project_id, name, with_content=True)) is None:
                return None
        self.fetched[upload.name] = upload.sha256
        return upload.content


def list_page(resources: Resources, project_id: str, page: PageRequest) -> UploadList:
    with resources.database.read() as session:
        rows, more = uploads.page(session, projects.get(session, project_id).id, page)
    return UploadList(items=[_describe(row) for row in rows], next=more)


def content_of(resources: Resources, project_id: str, name: str) -> bytes:
    with resources.database.read() as session:
        return uploads.get(session, project_id, name, with_content=True).content


def store(
    resources: Resources, caller: Caller, project_id: str, name: str, kind: UploadKind, content: bytes, *, replace: bool
) -> tuple[Upload, bool]:
    """Also says whether the name is new."""
    name, digest = normalize("NFC", name), sha256(content).hexdigest()
    if fault := fault_of_name(name):
        raise InvalidRequestError("name", f"{name!r} {fault}. Rename the file.")
    if not content:
        raise InvalidRequestError("file", f"{name} is empty.")
    with resources.database.write() as session:
        uploads.lock(session, projects.get(session, project_id).id)
        old = uploads.find(session, project_id, name)
        if old and not replace:
            raise StaleRevisionError(f"The project already has a file named {name}.")
        _require_room(session, project_id, name, len(content) - (old.size if old else 0), is_new=not old)
        upload = old or UploadRow(project_id=project_id, name=name)
        upload.kind, upload.content, upload.size, upload.sha256 = kind, content, len(content), digest
        upload.uploaded_at, upload.uploader_id, upload.uploader_name = now(), caller.user_id, caller.name
        session.add(upload)
        return _describe(upload), not old


def delete(resources: Resources, project_id: str, name: str) -> None:
    with resources.database.write() as session:
        uploads.lock(session, projects.get(session, project_id).id)
        session.delete(uploads.get(session, project_id, name))


def carry(session: Session, names: Iterable[str], source: str, target: str) -> None:
    """Copies uploads to another project. A different file of the same name there would change the design unnoticed."""
    uploads.lock(session, target)
    for name in names:
        ours, theirs = (uploads.find(session, project_id, name) for project_id in (source, target))
        if theirs and (ours is None or ours.sha256 != theirs.sha256):
            message = f"the design reads {name}, and that project has a different file of this name. Rename one."
            raise InvalidRequestError("project_id", message)
        if ours and not theirs:
            _require_room(session, target, name, ours.size, is_new=True)
            columns = ("name", "kind", "size", "sha256", "uploaded_at", "uploader_id", "uploader_name", "content")
            session.add(UploadRow(project_id=target, **{column: getattr(ours, column) for column in columns}))


def _require_room(session: Session, project_id: str, name: str, growth: int, *, is_new: bool) -> None:
    limits, (count, size) = UploadLimits(), uploads.count_and_size(session, project_id)
    if is_new and count >= limits.project_uploads:
        limit = f"{limits.project_uploads} files"
    elif growth > 0 and size + growth > limits.project_uploads_mib * 2**20:
        limit = f"{limits.project_uploads_mib} MiB of files"
    else:
        return
    raise InvalidRequestError("file", f"{name} would take the project past its limit of {limit}. Delete some first.")


def _describe(upload: UploadRow) -> Upload:
    columns = ("name", "kind", "size", "sha256", "uploaded_at")
    return Upload(uploader=upload.uploader_name, **{column: getattr(upload, column) for column in columns})
