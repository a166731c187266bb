"""Starts the service: whole, under `seapen serve`, or one part of it on a cluster."""

from platformdirs import user_data_path

USUAL_DATA = user_data_path("seapen", appauthor=False)


class LaunchError(Exception):
    """The service cannot start or go on. The text gives the cause and the way out."""
