"""Runs a user's own query. The front modules are `frames` for Python and `command` for the CLI."""
