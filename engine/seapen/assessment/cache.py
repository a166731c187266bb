"""Results of cases that have been simulated before, kept on disk."""

import os
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile
from time import time

from platformdirs import user_cache_path
from pydantic import BaseModel

from seapen.assessment.fatigue import Cycles
from seapen.design.schema import Design
from seapen.fingerprint import case_keys
from seapen.results.summary import CaseSummary

_KEPT_FOR = 30 * 86_400  # s since it was last used


class Result(BaseModel):
    summary: CaseSummary
    cycles: Cycles | None = None


def result_keys(stage: Design, counted: Collection[str]) -> dict[str, str]:
    """By name. The results of the cases that are `counted` have their cycles too."""
    return {name: key + "-cycles" * (name in counted) for name, key in case_keys(stage).items()}


class CaseCache:
    """It only saves time, so a file that cannot be read or written is passed over."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder or Path(os.environ.get("SEAPEN_CASE_CACHE") or user_cache_path("seapen") / "cases")

    def get(self, key: str) -> Result | None:
        path = self._folder / f"{key}.case.json"
        try:
            result = Result.model_validate_json(path.read_bytes())
        except (OSError, ValueError):
            return None
        with suppress(OSError):
            path.touch()
        return result

    def put(self, key: str, result: Result) -> None:
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
            with NamedTemporaryFile(dir=self._folder, suffix=".case.json", delete=False) as draft:
                draft.write(result.model_dump_json().encode())
            Path(draft.name).replace(self._folder / f"{key}.case.json")

    def forget_old(self) -> None:
        with suppress(OSError):
            for path in self._folder.glob("*.case.json"):
                if time() - path.stat().st_mtime > _KEPT_FOR:
                    path.unlink()
