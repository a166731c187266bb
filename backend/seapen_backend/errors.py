"""The refusals that services raise. Their text is written for the user."""


class NotFoundError(LookupError):
    """There is no such design, run, case or series."""


class StaleRevisionError(Exception):
    """Somebody else saved the design first."""


class InvalidRequestError(ValueError):
    """A well-formed request asks for something that cannot be done. `key` is the field at fault."""

    def __init__(self, key: str, message: str) -> None:
        self.key = key
        super().__init__(message)


class ForbiddenError(Exception):
    """The caller is known, and may not do this."""


class ConflictError(Exception):
    """The request is sound, but what is stored stands in its way."""


class TooManyError(Exception):
    """A limit has been reached that time will lift."""

    def __init__(self, message: str, retry_after_s: int | None = None) -> None:
        self.retry_after_s = retry_after_s
        super().__init__(message)


class SignInError(Exception):
    """The caller has not shown who they are."""
