"""What all bodies share."""

from pydantic import BaseModel, ConfigDict


class Body(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True, from_attributes=True)


class Paged(Body):
    next: str | None = None
    """Send it as `after` for the next page. Null on the last."""
