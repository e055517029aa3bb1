"""How every view names a place in the project and a place in the norm."""

from dictamen.evaluate.dataset import Where
from dictamen.fields import elements
from dictamen.packs.model import Citation
from dictamen.text import Text


def cite(citation: Citation) -> Text:
    """'§5.4.2, eq. 5.4.3'. A borrowed clause is marked with the code that it comes from."""
    parts = (
        (citation.clause, Text("§{n}", "§{n}")),
        (citation.equation, Text("eq. {n}", "ec. {n}")),
        (citation.table, Text("table {n}", "tabla {n}")),
        (citation.borrowed_from, Text("borrowed from {n}", "tomado de {n}")),
    )
    return Text.join(", ", (form.format(n=number) for number, form in parts if number))


def name_place(where: Where) -> Text:
    """'Wall M1, storey 2, case C1'."""
    kind = elements()[where.kind].singular
    storey = where.storey if where.kind != "storey" else None
    parts = (
        (storey, Text("storey {n}", "nivel {n}")),
        (where.part, Text("{n}", "{n}")),
        (where.case, Text("case {n}", "caso {n}")),
    )
    element = Text.join(" ", (kind, Text.same(where.element or "")))
    return Text.join(", ", (element, *(form.format(n=name) for name, form in parts if name)))
