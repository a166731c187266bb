"""The REST API: a module for each resource.

A module's `router` needs a signed-in caller, and its `public_router` does not. The application finds both by name.
"""
