"""What every request and reply passes through: the security headers and the ETag."""

from __future__ import annotations

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from nbcfi_db import __version__
from nbcfi_db._core.database import current
from nbcfi_db._service.limits import URL_BYTES
from nbcfi_db._service.replies import Rejected, refusal_reply

_POLICY = (
    b"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    b"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_ALWAYS = [
    (b"content-security-policy", _POLICY),
    (b"x-content-type-options", b"nosniff"),
    # A cache must ask each time, or it would go on serving a value that has been corrected.
    (b"cache-control", b"no-cache"),
]


class ReplyHeaders:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self.etag = entity_tag().encode()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        if scope["method"] == "HEAD":
            # FastAPI's routes would refuse it. The server still sees HEAD, and drops the body.
            scope = {**scope, "method": "GET"}
        tagged = scope["method"] != "POST" and scope["path"].startswith(("/v1/", "/openapi.json"))
        unchanged = False

        async def send_with_headers(message: Message) -> None:
            nonlocal unchanged
            if message["type"] == "http.response.start":
                headers = message["headers"]
                if tagged and message["status"] in (200, 206):
                    unchanged = self._is_cached(scope)
                    headers = [] if unchanged else [h for h in headers if h[0] != b"etag"]
                    headers.append((b"etag", self.etag))
                    message["status"] = 304 if unchanged else message["status"]
                message["headers"] = headers + _ALWAYS
            elif unchanged:
                message["body"] = b""
            await send(message)

        app = self.app
        if len(scope["path"]) + len(scope["query_string"]) > URL_BYTES:
            app = refusal_reply(Rejected(414, f"The URL is longer than {URL_BYTES} characters."))
        await app(scope, receive, send_with_headers)

    def _is_cached(self, scope: Scope) -> bool:
        return any(
            tag.strip().removeprefix(b"W/") in (self.etag, b"*")
            for name, tags in scope["headers"]
            if name == b"if-none-match"
            for tag in tags.split(b",")
        )


def entity_tag() -> str:
    """The release is part of it, since a new one may say more about the same data."""
    return f'"{current().version}-{__version__}"'
