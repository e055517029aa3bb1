"""What is wrong with a pack as a whole: the names in its manifest, its languages, its review."""

from collections.abc import Iterator
from contextlib import suppress

from dictamen.authoring.draft import Draft
from dictamen.authoring.findings import LintFinding
from dictamen.authoring.lint import upkeep
from dictamen.base.errors import InputError, suggest
from dictamen.base.text import tr
from dictamen.base.yamlfile import Path, YamlDocument
from dictamen.packs.model import Pack, Place
from dictamen.packs.sources import Sources


def unknown_names(draft: Draft) -> Iterator[LintFinding]:
    """A misspelt name under `assume`, `roles` or `evidence` would be passed over in silence."""
    manifest, variables = draft.sources.manifest, draft.program.variables
    known = {name for _, name in variables}
    named: list[tuple[Path, str]] = [(("assume", n), n) for n in manifest.data.get("assume", ())]
    for role, names in manifest.data.get("roles", {}).items():
        listed = [names] if isinstance(names, str) else names
        named += ((("roles", role, index), name) for index, name in enumerate(listed))
    for index, spec in enumerate(manifest.data.get("evidence", ())):
        named += ((("evidence", index), n) for n in (spec["predict"], *spec.get("nominal", ())))
    idle = draft.pack.practice.idle_roles
    yield from (LintFinding("unknown", problem) for problem in idle)
    told = {problem.line for problem in idle}
    for path, name in named:
        if name not in known and not (path[0] == "roles" and manifest.line(path) in told):
            cause = tr("Unknown symbol '{n}'.").format(n=name)
            place = Place(manifest.file, manifest.line(path))
            yield LintFinding("unknown", place.problem(cause, suggest(name, sorted(known))))


def unreviewed(pack: Pack) -> Iterator[LintFinding]:
    for key, clause in pack.catalogue.items():
        if clause.unreviewed:
            cause = tr("Clause {c} is not yet reviewed against the new text.")
            remedy = tr("Mend its rules and its summary, and clear it with 'dictamen rules clear'.")
            yield LintFinding("unreviewed", clause.place.problem(cause.format(c=key), remedy))


def catalogue_documents(draft: Draft) -> Iterator[YamlDocument]:
    """Those that can be read: loading has reported the others."""
    for file in draft.sources.catalogue:
        with suppress(InputError):
            yield file.document("catalogue")


def is_in_one_language(draft: Draft) -> bool:
    """Whether all that the author wrote is in the same one. Tools write and copy both."""
    sources, rules = draft.sources, draft.program.rules
    documents = [draft.document(rules[name]) for name in sources.rules if name in rules]
    written = [
        (document, text)
        for document in (sources.manifest, *documents, *catalogue_documents(draft))
        for _, text in upkeep.texts(document)
    ]
    spoken = {tuple(text) for _, text in written if len(text) == 1}
    if len(spoken) != 1:
        return False
    inherited = set(_ancestors_rules(sources))
    copied = {file.path for name, file in sources.rules.items() if name in inherited}
    own = {str(file.path) for file in sources.rules.values() if file.path not in copied}
    # A pack over a parent gets its manifest and its catalogue's rows from the tools too.
    return not any(
        len(text) > 1 and (document.file in own or not sources.parent) for document, text in written
    )


def _ancestors_rules(sources: Sources) -> Iterator[str]:
    if sources.parent:
        yield from (*sources.parent.rules, *_ancestors_rules(sources.parent))
