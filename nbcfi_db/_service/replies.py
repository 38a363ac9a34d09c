"""JSON replies, and the HTTP code of each refusal."""

from __future__ import annotations

import json
from typing import Any

from starlette.responses import Response

from nbcfi_db._core.database import current
from nbcfi_db._core.errors import DatabaseError, InvalidInput, NbcfiError, NoAnswer

_STATUSES = {404: "not_found", 413: "too_large", 414: "too_large", 429: "busy"}
_encode = json.JSONEncoder(
    ensure_ascii=False, allow_nan=False, check_circular=False, separators=(",", ":")
).encode


class Rejected(NbcfiError):
    """A request that is turned away before any question is asked."""

    def __init__(self, code: int, message: str) -> None:
        super().__init__(message, _STATUSES.get(code, "invalid_input"))
        self.code = code


def http_code(error: NbcfiError) -> int:
    match error:
        case Rejected():
            return error.code
        case NoAnswer():
            return 404
        case InvalidInput():
            return 422
    return 503 if isinstance(error, DatabaseError) else 500


def encoded(content: Any) -> bytes:
    # JSON that was sent to us may hold half a surrogate pair, which UTF-8 cannot.
    return _encode(content).encode(errors="replace")


def json_reply(content: Any, code: int = 200) -> Response:
    return Response(encoded(content), code, media_type="application/json")


def refusal_dict(error: NbcfiError) -> dict[str, Any]:
    return error.to_dict() | {"data_version": current().version}


def refusal_reply(error: NbcfiError) -> Response:
    reply = json_reply(refusal_dict(error), http_code(error))
    if error.status == "busy":
        reply.headers["Retry-After"] = "10"
    return reply
