"""Keeps other sites, which the reviewer's browser also visits, out of the workbench."""

import re
from dataclasses import dataclass
from ipaddress import ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_OWN_HOST = re.compile(r"(127(\.\d{1,3}){3}|localhost|\[::1\])(:\d{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


@dataclass(frozen=True, slots=True)
class Exposure:
    """How browsers reach the server. By default it is from this computer, without TLS."""

    has_certificate: bool = False
    proxy_origin: str = ""
    """What browsers type, as `https://name`, where a proxy ends TLS."""
    proxy_address: str = ""
    """The IP address that the proxy connects from. Empty for this computer."""

    @property
    def is_encrypted(self) -> bool:
        return self.has_certificate or bool(self.proxy_origin)

    def origin(self, host: str, peer: str) -> str | None:
        """The origin of the server's own pages, or None if the request should not have come."""
        if self.proxy_origin:
            return self.proxy_origin if self._is_proxy(peer) else None
        if self.has_certificate:
            return f"https://{host}"
        return f"http://{host}" if _OWN_HOST.fullmatch(host) else None

    def _is_proxy(self, peer: str) -> bool:
        try:
            address = ip_address(peer)
        except ValueError:
            return False
        if self.proxy_address:
            return address == ip_address(self.proxy_address)
        return address.is_loopback

    def client(self, scope: Scope) -> str:
        """The address of the browser's computer. A proxy adds it last to its header."""
        forwarded = ",".join(Headers(scope=scope).getlist("x-forwarded-for"))
        if self.proxy_origin and forwarded:
            return forwarded.rpartition(",")[2].strip()
        return _peer(scope)


def _peer(scope: Scope) -> str:
    return str((scope.get("client") or ("",))[0])


def _admitted(scope: Scope, exposure: Exposure) -> bool:
    method, headers = scope["method"], Headers(scope=scope)
    origin = exposure.origin(headers.get("host", ""), _peer(scope))
    if origin is None:
        return False
    if headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
        # Another site may link to the page, and do no more.
        return method == "GET" and headers.get("sec-fetch-dest") == "document"
    return method in ("GET", "HEAD") or headers.get("origin") == origin


class Guard:
    def __init__(self, app: ASGIApp, exposure: Exposure) -> None:
        self.app, self.exposure = app, exposure

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        admitted = scope["type"] == "http" and _admitted(scope, self.exposure)
        refusal = PlainTextResponse("Solicitud ajena a esta página. Not from this page.", 403)
        await (self.app if admitted else refusal)(scope, receive, with_headers)
