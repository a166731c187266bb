"""What every result is made from."""

from pydantic import BaseModel, ConfigDict


class Result(BaseModel):
    # A field's docstring becomes its description in OpenAPI.
    model_config = ConfigDict(use_attribute_docstrings=True)
