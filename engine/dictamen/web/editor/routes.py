"""The editor's addresses, under `/plan/DRAFT/`."""

from dictamen.web.editor import drawings, opening, proposing, underlays, usual, views

FILES = views.FILES | {"usual": usual.settings}
OPENING = {"plan": views.start, "upload": opening.upload, "usual": usual.save}
PAGES = {
    "edit": views.editor,
    "verdict": views.verdict,
    "drawing": drawings.choosing,
    "sheet": drawings.turn_page,
    "missing": views.missing,
    "file": views.download,
    "underlay": underlays.serve,
}
ACTIONS = {
    "save": views.save,
    "walls": drawings.preview,
    "import": drawings.create,
    "trace": opening.trace,
    "copy": views.save_copy,
    "review": views.review,
    "underlay": underlays.upload,
    "page": underlays.turn_page,
    "propose": proposing.propose,
    "usual": usual.take,
}
OUT_OF_TURN = (views.save, views.missing)
"""These read no shared result. So no check delays a save, and no search delays a check."""
