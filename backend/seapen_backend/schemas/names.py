"""Short text that people type and the database keeps."""

from typing import Annotated

from pydantic import StringConstraints

Name = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=100, pattern=r"^[^\x00-\x1f\x7f]*$")
]
"""One line. PostgreSQL refuses a NUL."""
