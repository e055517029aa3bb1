"""What a page says while it waits for each address. Braces take a value from the query."""

from dictamen.base.text import EMPTY, Text, tr

_CHECKING = tr("Checking the project…")
_WRITING = tr("Writing the {format} file…")
_READING = tr("Reading {file}…")
_SAVING = tr("Saving…")
_DRAWING = tr("Reading the drawing…")
_TRACING = tr("Preparing the plan to trace…")
_EDITING = tr("Opening the plan editor…")

_PAGES = {
    **dict.fromkeys(("findings", "grid", "clauses", "decisions", "reports", "verdict"), _CHECKING),
    **dict.fromkeys(("report", "project"), _WRITING),
    **dict.fromkeys(("template.xlsx", "office-template"), tr("Writing the template…")),
    **dict.fromkeys(("check", "value"), tr("Setting out the calculation…")),
    "remedy": tr("Looking for remedies…"),
    "compare": tr("Comparing the codes…"),
    "changes": tr("Comparing the submissions…"),
    "missing": EMPTY,  # The editor's panel says so itself.
    **dict.fromkeys(("drawing", "sheet"), _DRAWING),
    "underlay": _TRACING,
    "edit": _EDITING,
    "cases.xlsx": tr("Writing the list of cases…"),
    "export": tr("Gathering the case's files…"),
    "turning": EMPTY,  # Its page counts the cases.
}
_ACTIONS = {
    **dict.fromkeys(("upload", "attach"), _READING),
    **dict.fromkeys(("example", "review"), _CHECKING),
    **dict.fromkeys(("save", "copy", "decide", "decide-all", "save-amendment"), _SAVING),
    **dict.fromkeys(("underlay", "page", "trace"), _TRACING),
    "try": tr("Checking the change…"),
    "new-edition": tr("Comparing the editions…"),
    "settle-clause": _SAVING,
    "amend": tr("Trying the amendment…"),
    "walls": tr("Looking for the walls…"),
    "import": _DRAWING,
    "plan": _EDITING,
    "issue": tr("Issuing the letter…"),
}
WORK: dict[str, Text] = {
    "": tr("Working…"),
    **{f"GET {view}": name for view, name in _PAGES.items()},
    **{f"POST {view}": name for view, name in _ACTIONS.items()},
}
