"""Starts the service: whole, under `seapen serve`, or one part of it on a cluster."""


class LaunchError(Exception):
    """The service cannot start or go on. The text gives the cause and the way out."""
