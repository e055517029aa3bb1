"""Compiles a pack, with the pieces of its last build that an edit has left as they were."""

from dataclasses import dataclass

from dictamen.base.cache import Pieces, collector_paused
from dictamen.base.yamlfile import YamlDocument
from dictamen.fields import fields_with
from dictamen.packs.assembly import Assembly, RuleFile, build_pack
from dictamen.packs.choices import ChoiceKeys
from dictamen.packs.compiled import compile_pack
from dictamen.packs.model import Pack, Rule
from dictamen.packs.sources import SourceFile, Sources


def recompile(sources: Sources) -> Pack:
    """The pack, ready for the cache."""
    pieces = Pieces(sources.manifest.data["id"])
    with collector_paused():
        assembly = _Reassembly(fields_with(sources.fields), pieces=pieces)
        pack = compile_pack(build_pack(sources, assembly), pieces)
    pieces.save()
    return pack


@dataclass(slots=True, kw_only=True)
class _Reassembly(Assembly):
    """Reads only the files that have changed since the pack was last compiled.

    Its pieces are saved only if the whole pack loads, so none of them hides a problem.
    """

    pieces: Pieces

    def document(self, file: SourceFile, schema: str) -> YamlDocument | None:
        if schema == "catalogue" and file.path not in self.documents:
            key = (str(file.path), file.text)
            if kept := self.pieces.get(key):
                self.documents[file.path] = kept
            else:
                self.pieces.put(key, Assembly.document(self, file, schema))
        return Assembly.document(self, file, schema)

    def rule(self, name: str, file: RuleFile, system: str, keys: ChoiceKeys | None) -> Rule | None:
        if keys:  # Its words are then those of other files.
            return Assembly.rule(self, name, file, system, keys)
        source, loan = file.file, (file.borrowed_from, file.loan_note)
        key = (name, str(source.path), source.text, source.written, system, loan, self.fields.added)
        rule: Rule | None = self.pieces.get(key)
        if rule is None:
            self.pieces.put(key, rule := Assembly.rule(self, name, file, system, None))
        return rule
