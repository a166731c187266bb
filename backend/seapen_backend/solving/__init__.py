"""Statics that a person is waiting for. Helper processes solve them, so they hold up no request and wait for no run."""
