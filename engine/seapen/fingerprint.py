"""Tells whether two simulations must give the same result."""

import json
from functools import cache
from hashlib import sha256
from pathlib import Path

from seapen.design.schema import Design

_NO_PHYSICS = ("assessment", "catalogue", "editing", "formats", "metocean", "validation")


@cache
def engine_fingerprint() -> str:
    """Of its source, since a checkout changes between versions."""
    package, digest = Path(__file__).parent, sha256()
    for path in sorted(package.rglob("*.py")):
        if path.relative_to(package).parts[0] not in _NO_PHYSICS or path.name == "fatigue.py":
            digest.update(path.read_bytes())
    return digest.hexdigest()


def case_keys(design: Design) -> dict[str, str]:
    """By name: of everything that each case's result depends on, which its name and the other cases are not."""
    shared, keys = sha256(engine_fingerprint().encode()), {}
    shared.update(json.dumps(design.model_dump(mode="json", exclude={"name", "cases"})).encode())
    for case in design.cases:
        (own := shared.copy()).update(json.dumps(case.model_dump(mode="json", exclude={"name"})).encode())
        keys[case.name] = own.hexdigest()
    return keys
