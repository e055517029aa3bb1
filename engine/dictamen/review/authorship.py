"""Which pack wrote a rule or a row of the catalogue, and so whether a summary still holds."""

from functools import lru_cache
from pathlib import Path

from dictamen.base import data
from dictamen.base.text import EMPTY, Text
from dictamen.packs.model import Citation, Pack
from dictamen.packs.sources import MANIFEST


@lru_cache(maxsize=2048)
def home_of(file: str) -> Path:
    """The folder of the pack that a rule file or a catalogue file belongs to."""
    path = Path(file)
    if path.is_relative_to(data.CLAUSES):
        return data.RULES / path.relative_to(data.CLAUSES).parts[0]
    return next((folder for folder in path.parents if (folder / MANIFEST).is_file()), path.parent)


@lru_cache(maxsize=16)
def _amended_clauses(pack: Pack) -> frozenset[str]:
    """The clauses that one pack summarises and a later one computes in its own way."""
    amended = set()
    for program in pack.programs.values():
        for rule in program.rules.values():
            home = home_of(rule.place.file)
            cited = {rule.citation.key, *(own.citation.key for own in rule.definitions)}
            cited |= {own.citation.key for own in rule.requirements}
            for key in cited & pack.catalogue.keys():
                if home == home_of(pack.catalogue[key].place.file):
                    continue
                # A summary that was written anew is later than every rule but the last pack's.
                if home == pack.folder or key not in pack.restated:
                    amended.add(key)
    return frozenset(amended)


def summary_of(pack: Pack, citation: Citation) -> Text:
    """A clause's summary, or nothing where an amendment has changed the rule that it sums up."""
    clause = pack.catalogue.get(citation.key)
    if clause is None or citation.key in _amended_clauses(pack):
        return EMPTY
    return clause.summary
