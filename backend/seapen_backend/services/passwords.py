"""Passwords, hashed with Argon2id."""

import unicodedata
from threading import Semaphore

from pwdlib import PasswordHash

from seapen_backend.errors import InvalidRequestError

SHORTEST, LONGEST = 12, 256
_FEWEST_DIFFERENT = 5

_ARGON2 = PasswordHash.recommended()
_TURNS = Semaphore(4)  # each hash takes 64 MiB


def hash_new(password: str, username: str) -> str:
    """Length is what makes a password hard to guess, so no kinds of character are asked for (NIST SP 800-63B)."""
    if not SHORTEST <= len(password) <= LONGEST:
        rule = f"A password needs from {SHORTEST} to {LONGEST} characters. A few words make a good one."
        raise InvalidRequestError("password", rule)
    if len(set(password)) < _FEWEST_DIFFERENT or password.lower() == username:
        raise InvalidRequestError("password", "This password is too easy to guess. A few words make a good one.")
    with _TURNS:
        return _ARGON2.hash(_bytes(password))


def matches(password: str, stored: str | None) -> bool:
    with _TURNS:
        if stored is None:  # the same work, so that the time taken does not tell which accounts exist
            _ARGON2.hash(_bytes(password))
            return False
        return _ARGON2.verify(_bytes(password), stored)


def _bytes(password: str) -> bytes:
    # Keyboards differ in how they compose a letter such as å.
    return unicodedata.normalize("NFKC", password).encode(errors="surrogatepass")
