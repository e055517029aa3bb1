"""Keeps other sites, which the reviewer's browser also visits, out of the workbench."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _admitted(method: str, headers: Headers) -> bool:
    host = headers.get("host", "")
    if not _OWN_HOST.fullmatch(host):
        return False
    if headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
        # Another site may link to the page, and do no more.
        return method == "GET" and headers.get("sec-fetch-dest") == "document"
    return method in ("GET", "HEAD") or headers.get("origin") == f"http://{host}"


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        admitted = scope["type"] == "http" and _admitted(scope["method"], Headers(scope=scope))
        refusal = PlainTextResponse("Solicitud ajena a esta página. Not from this page.", 403)
        await (self.app if admitted else refusal)(scope, receive, with_headers)
