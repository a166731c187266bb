"""One file that holds a whole service, every table and every result, for any kind of database and store."""


class BackupError(Exception):
    """The text gives the cause and the way out."""
