"""The tables that belong to one clause and are printed under another, as typesetters float them."""

from collections.abc import Iterator

from dictamen.authoring.editions.constants import headed_clause
from dictamen.packs.assembly import citations
from dictamen.packs.model import Pack
from dictamen.texts.captions import PrintedTable, printed_tables
from dictamen.texts.model import NormText

_FARTHEST = 6
"""How many clauses away from the words that name it a table may be printed."""


def tables_elsewhere(pack: Pack, text: NormText) -> Iterator[tuple[str, PrintedTable]]:
    """Each clause with such a table: one that its rules cite, or that it names and stands near."""
    order = {clause.number: at for at, clause in enumerate(text.clauses)}
    rules = next(iter(pack.programs.values())).rules.values()
    cited = {
        (citation.table, headed_clause(citation.clause, order))
        for rule in rules
        for citation in citations(rule)
        if citation.table and not citation.borrowed_from
    }
    for table in printed_tables(text.clauses):
        owners = {clause for number, clause in cited if number == table.number}
        if table.clause not in table.cited_by:
            near = (c for c in table.cited_by if abs(order[c] - order[table.clause]) <= _FARTHEST)
            owners.update(list(near) or table.cited_by)
        yield from ((owner, table) for owner in sorted(owners - {table.clause, ""}))
