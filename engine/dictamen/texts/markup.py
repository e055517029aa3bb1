"""Turns the Markdown and TeX of a converted norm into text that a person reads."""

import re
import unicodedata

_SYMBOL_CODES = (
    "abcdefghklmnpqrstwxyzDFGLPQSW()+,-./<=>[]\xa3\xb0\xb1\xb3\xb4\xb7\xb9\xbb\xd6\xd7\xe5"
)
SYMBOL_FONT = {
    0xF000 + ord(code): ord(sign)
    for code, sign in zip(
        _SYMBOL_CODES, "αβχδεφγηκλμνπθρστωξψζΔΦΓΛΠΘΣΩ()+,−./<=>[]≤°±≥×•≠≈√·∑", strict=True
    )
}
"""Word writes the characters of the Symbol font as private ones."""
_SIGNS = {
    **dict.fromkeys(("le", "leq", "leqslant"), "≤"),
    **dict.fromkeys(("ge", "geq", "geqslant"), "≥"),
    **dict.fromkeys(("quad", "qquad"), " "),
    **dict.fromkeys(("dots", "ldots", "cdots"), "…"),
    "neq": "≠",
    "approx": "≈",
    "times": "×",
    "cdot": "·",
    "pm": "±",
    "sum": "Σ",
    "sqrt": "√",
    "circ": "°",
    "infty": "∞",
    "prime": "'",
    "lambda": "λ",
    "varepsilon": "ε",
    "varphi": "φ",
}
_SILENT = re.compile(
    r"\\(?:begin|end)\{\w+\*?\}"
    r"|\\(?:left|right|text(?:bf|it|rm)?|math(?:rm|bf|it)|operatorname|bar|overline|acute"
    r"|displaystyle|[bB]igg?)(?![a-zA-Z])"
)
_GROUP = r"\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_FRACTION = re.compile(rf"\\[dt]?frac\s*{_GROUP}\s*{_GROUP}")
_ROOT = re.compile(rf"\\sqrt\s*{_GROUP}")
_SCRIPT = re.compile(rf"([_^])\s*{_GROUP}")
_ATOM = re.compile(
    r"(?:[0-9.,]+|\\[a-zA-Z]+|[^\W\d_])'?(?:[_^](?:\w|\\[a-zA-Z]+|\{[^{}]*\}|\([^()]*\))'?){0,2}"
)
_EMPHASIS = re.compile(r"\*\*|^#+ |^> |</?(?:sup|sub|b|i|br)/?>|!\[[^\]]{0,200}\]\([^)]{0,400}\)")
_TABLE_RULE = re.compile(r"[-|:=\s]{3,}")
_DEEPEST_FRACTION = 4


def readable(text: str) -> str:
    """`$\\frac{H}{L} \\leq 0.2$` as `H/L ≤ 0.2`."""
    if _TABLE_RULE.fullmatch(text):
        return ""
    text = _EMPHASIS.sub("", text.replace("<sup>", "^"))
    if not any(mark in text for mark in "\\${"):
        return text
    text = re.sub(r"\\tag\s*\{([^{}]*)\}", r" (\1)", _SILENT.sub("", text))
    text = _SCRIPT.sub(_script, text)
    for _ in range(_DEEPEST_FRACTION):
        text = _FRACTION.sub(lambda parts: f" {_term(parts[1])}/{_term(parts[2])} ", text)
        text = _ROOT.sub(r"√(\1)", text)
    text = text.replace("\\\\", ";")
    text = re.sub(r"\\([a-zA-Z]+)", lambda command: _sign(command[1]), text)
    text = re.sub(r"[${}&]|\\[,;! ]?", lambda mark: " " * (len(mark[0]) - 1), text)
    return re.sub(r" +(?=[ ,.;](?!\d))", "", text).strip()


def _term(text: str) -> str:
    text = text.strip()
    return text if _ATOM.fullmatch(text) else f"({text})"


def _script(found: re.Match[str]) -> str:
    """A power or a subscript keeps its reach, in brackets, unless that is plain."""
    mark, inner = found[1], found[2].strip()
    is_plain = not re.search(r"[-+/]", inner) if mark == "_" else _ATOM.fullmatch(inner)
    return found[0] if is_plain else f"{mark}({inner})"


def _sign(command: str) -> str:
    size = "CAPITAL" if command[0].isupper() else "SMALL"
    try:
        return _SIGNS.get(command) or unicodedata.lookup(f"GREEK {size} LETTER {command.upper()}")
    except KeyError:
        return f" {command} "
