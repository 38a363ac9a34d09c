"""The HTTP API and the web page. Stateless and read-only."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fastapi import FastAPI


def create_app() -> FastAPI:
    """The ASGI application, answering from the current database."""
    # Imported here because a schedule's own process runs from this package too.
    from nbcfi_db._service.app import assemble

    return assemble()
