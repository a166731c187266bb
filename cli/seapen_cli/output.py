"""How every command ends and speaks: results on standard output, and all else on standard error."""

import json
import sys
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NoReturn

import typer

if TYPE_CHECKING:
    from pydantic import BaseModel

FAILED, BAD_INPUT, UNSOLVED = 1, 2, 3


def refuse(message: str, status: int = BAD_INPUT) -> NoReturn:
    typer.echo(message, err=True)
    raise typer.Exit(status) from None


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        typer.echo(f"Warning: {warning}", err=True)


def print_json(document: "BaseModel | Mapping[str, Any]") -> None:
    """In UTF-8, whatever the terminal's encoding."""
    text = json.dumps(document) if isinstance(document, Mapping) else document.model_dump_json()
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode() + b"\n")
    sys.stdout.buffer.flush()
