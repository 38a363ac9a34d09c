"""How much the service takes, and the reading of a request's body within that."""

from __future__ import annotations

import asyncio
from collections.abc import AsyncIterator

from starlette.requests import ClientDisconnect, Request

from nbcfi_db._service.replies import Rejected

MIB = 2**20

URL_BYTES = 8192
LIST_BYTES = MIB
LIST_ROWS = 1000
SCHEDULE_BYTES = 32 * MIB
SCHEDULE_ROWS = 200_000
SCHEDULE_SECONDS = 300
# For each worker: the schedules being answered, and those admitted in all, uploads included.
SCHEDULES_RUNNING = 2
SCHEDULES_ADMITTED = 8
BODY_SECONDS = 120


async def body_chunks(request: Request, limit: int, advice: str) -> AsyncIterator[bytes]:
    """The body, counted as it arrives: a chunked one declares no length."""
    too_large = Rejected(413, f"The request is larger than {limit // MIB} MiB. {advice}")
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    deadline = asyncio.get_running_loop().time() + BODY_SECONDS
    chunks, size = request.stream(), 0
    while True:
        try:
            async with asyncio.timeout_at(deadline):
                chunk = await anext(chunks, None)
        except (TimeoutError, ClientDisconnect):
            raise Rejected(408, f"The request did not arrive within {BODY_SECONDS} s.") from None
        if chunk is None:
            return
        size += len(chunk)
        if size > limit:
            raise too_large
        yield chunk
