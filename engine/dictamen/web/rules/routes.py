"""The addresses of these pages. Those that amend are imported when asked for, as SymPy is slow."""

from collections.abc import Callable
from importlib import import_module

from starlette.responses import Response

from dictamen.web.page_request import Visit
from dictamen.web.rules import norm_text
from dictamen.web.views import home


def _late(module: str, name: str) -> Callable[[Visit], Response]:
    def view(visit: Visit) -> Response:
        answer: Response = getattr(import_module(f"{__package__}.{module}"), name)(visit)
        return answer

    return view


FILES = {"rules.js": home.script, "edition.js": home.script}
OPENING = {"attach": norm_text.attach, "new-edition": _late("edition", "begin")}
PAGES = {
    "rules": _late("amending", "rules"),
    "amend": _late("amending", "amend"),
    "norm-page": norm_text.page,
    "edition": _late("edition", "edition"),
    "edition-clause": _late("edition", "clause"),
    "edition-crop": _late("edition", "crop"),
}
ACTIONS = {
    "amend": _late("amending", "attempt"),
    "save-amendment": _late("amending", "save"),
    "clear": _late("amending", "clear"),
    "settle-clause": _late("edition", "settle"),
}
