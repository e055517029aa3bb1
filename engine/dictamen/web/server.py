"""Runs the workbench: on this computer alone, or with accounts and TLS for a whole office."""

import socket
import ssl
import sys
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address
from pathlib import Path
from urllib.parse import urlsplit

import uvicorn

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, tr
from dictamen.cases.accounts import accounts
from dictamen.web.app import application
from dictamen.web.guard import Exposure
from dictamen.web.submissions import Desk
from dictamen.web.workers import Workers

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8750
_SWITCH_SECONDS = 0.0001
"""How long one reviewer's long page holds the interpreter while another's short one waits."""

_LOCAL_DISK = tr("The register is in {f}. It must not lie on a network drive or a synced folder.")
_NO_ACCOUNTS = tr(
    "Nobody can log in yet. Open the head's account with: "
    'dictamen accounts add USER --name "NAME" --folder "{f}"'
)


@dataclass(frozen=True, slots=True)
class Network:
    """Where the server listens, and what encrypts its traffic."""

    host: str = LOOPBACK
    certificate: Path | None = None
    key: Path | None = None
    proxy: str = ""
    proxy_address: str = ""

    @property
    def address(self) -> IPv4Address | IPv6Address:
        return _ip(LOOPBACK if self.host == "localhost" else self.host)

    def exposure(self, *, office: bool) -> Exposure:
        """Raises, before anything is opened, if others could listen in or come in unasked."""
        if not office and self != Network():
            cause = tr("An address, a certificate or a proxy needs --office, which has accounts.")
            raise InputError(Problem(cause))
        if not (self.address.is_loopback or self.certificate or self.proxy):
            cause = tr("Without TLS, passwords would cross the network in the clear.")
            remedy = tr(
                "Give --certificate and --key, or declare with --proxy the one that has TLS."
            )
            raise InputError(Problem(cause, remedy, place=Text.same(f"--host {self.host}")))
        if self.proxy and not (self.address.is_loopback or self.proxy_address):
            cause = tr("Computers other than the proxy could reach this address.")
            remedy = tr("Give the proxy's own with --proxy-address.")
            raise InputError(Problem(cause, remedy, place=Text.same(f"--host {self.host}")))
        if self.proxy_address and not self.proxy:
            raise InputError(Problem(tr("--proxy-address needs --proxy.")))
        if self.certificate or self.key:
            self._require_certificate()
        proxy_address = self.proxy_address and str(_ip(self.proxy_address))
        return Exposure(bool(self.certificate), self.proxy and _origin(self.proxy), proxy_address)

    def _require_certificate(self) -> None:
        try:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(self.certificate or "", self.key, password="")
        except OSError:
            cause = tr("The certificate and its key cannot be used.")
            remedy = tr("Give both as PEM files that belong together, the key with no password.")
            raise InputError(Problem(cause, remedy, str(self.certificate or self.key))) from None


def _ip(written: str) -> IPv4Address | IPv6Address:
    try:
        return ip_address(written)
    except ValueError:
        cause = tr("'{a}' is not an IP address.").format(a=written)
        raise InputError(Problem(cause)) from None


def _origin(proxy: str) -> str:
    """As a browser states it."""
    with suppress(ValueError):
        parts = urlsplit(proxy)
        if parts.scheme == "https" and parts.hostname and parts.path in ("", "/"):
            host = parts.netloc.lower()
            return f"https://{host.removesuffix(':443') if parts.port else host}"
    cause = tr("--proxy takes the address that reviewers type, as https://NAME, with no path.")
    raise InputError(Problem(cause))


def _listen(network: Network, port: int | None, *, any_port: bool) -> socket.socket:
    family = socket.AF_INET if network.address.version == 4 else socket.AF_INET6
    wanted = USUAL_PORT if port is None else port
    try:
        return socket.create_server((str(network.address), wanted), family=family)
    except OSError as error:
        if port is None and any_port:
            return _listen(network, 0, any_port=False)
        cause = tr("Port {p} cannot be used.").format(p=wanted)
        remedy = tr("Choose another, or --port 0.")
        raise InputError(Problem(cause, remedy, place=Text.same(network.host))) from error


def _address(network: Network, port: int) -> str:
    host = str(network.address)
    if network.address.is_unspecified:
        host = socket.gethostname()
    elif network.address.version == 6:
        host = f"[{host}]"
    return f"{'https' if network.certificate else 'http'}://{host}:{port}/"


def run(
    desk: Desk,
    network: Network,
    exposure: Exposure,
    port: int | None,
    *,
    browser: bool,
    announce: Callable[[Text], None],
) -> None:
    """The address is announced once it takes connections."""
    workers = Workers(desk)
    # An office's reviewers know one address, so its server does not move to another port.
    with _listen(network, port, any_port=not desk.office) as listener, suppress(KeyboardInterrupt):
        # Else each answer waits 40 ms between its head and its body.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        address = _address(network, listener.getsockname()[1])
        said = tr("Workbench (Ctrl+C ends it):")
        announce(Text.join(" ", (said, Text.same(address))))
        if desk.office:
            announce(_LOCAL_DISK.format(f=desk.folder))
            if not accounts(desk.register):
                announce(_NO_ACCOUNTS.format(f=desk.folder))
            workers.warm_up()
            sys.setswitchinterval(_SWITCH_SECONDS)
        elif browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        config = uvicorn.Config(
            application(desk, exposure, workers),
            log_level="warning",
            proxy_headers=False,
            ws="none",
            lifespan="off",
            ssl_certfile=network.certificate,
            ssl_keyfile=network.key and str(network.key),
        )
        uvicorn.Server(config).run([listener])
