"""One validated rule file to a `Rule`, in one unit system."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from dictamen.base.errors import Problem, suggest
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.units import KINDS
from dictamen.base.yamlfile import Path, YamlDocument
from dictamen.fields import Fields
from dictamen.formula import tree
from dictamen.formula.parse import FormulaError, parse
from dictamen.formula.plain import to_text
from dictamen.formula.tree import TRUE, Node
from dictamen.methods import METHODS
from dictamen.packs.choices import ChoiceKeys, element_named
from dictamen.packs.model import (
    Case,
    Citation,
    Definition,
    Example,
    Input,
    Limit,
    Place,
    Requirement,
    Rule,
)
from dictamen.packs.tables import NormTable, table_cases

EXAMPLE_TOLERANCE = 1e-3
MAX_FORMULA_NODES = 1000
_PLACEHOLDER = re.compile(r"\{([A-Za-z]\w*)\}")

Spec = Mapping[str, Any]


@dataclass(slots=True)
class FileReader:
    """Reads the parts of a file, and adds what is wrong with them to `problems`."""

    document: YamlDocument
    system: str
    fields: Fields
    problems: list[Problem]
    borrowed_from: str = ""
    loan_note: Text = EMPTY
    choice_keys: ChoiceKeys | None = None
    local: dict[str, Node] = field(default_factory=dict)

    def place(self, path: Path) -> Place:
        return Place(self.document.file, self.document.line(path))

    def refuse(self, path: Path, cause: Text, remedy: Text = EMPTY) -> None:
        self.problems.append(self.place(path).problem(cause, remedy))

    def formula(self, written: Any, path: Path) -> Node:
        if isinstance(written, dict):
            written, path = written[self.system], (*path, self.system)
        try:
            node = self.inlined(parse(str(written)))
        except FormulaError as error:
            self.refuse(path, error.cause, error.remedy)
            return TRUE
        if sum(1 for _ in tree.walk(node)) > MAX_FORMULA_NODES:
            cause = tr("The formula is too large.")
            self.refuse(path, cause, tr("Split it into named values."))
            return TRUE
        return self.keyed(node)

    def keyed(self, node: Node) -> Node:
        """With each choice that is written by its label, `confinado`, under its key."""
        if self.choice_keys is None:
            return node
        element = element_named(self.document.data["element"], self.fields)
        return self.choice_keys.keyed(element, node)

    def inlined(self, node: Node) -> Node:
        if isinstance(node, tree.Symbol):
            return self.local.get(node.name, node)
        return tree.map_children(node, self.inlined) if self.local else node

    def optional(self, spec: Spec, key: str, path: Path) -> Node:
        return self.formula(spec[key], (*path, key)) if key in spec else TRUE

    def element(self, name: str, path: Path) -> str:
        name = element_named(name, self.fields)
        if name not in self.fields.elements:
            cause = tr("Unknown element kind '{e}'.")
            self.refuse(path, cause.format(e=name), suggest(name, self.fields.elements))
        return name

    def inputs(self, specs: Spec, element: str, path: Path) -> tuple[Input, ...]:
        found = []
        for name, written in specs.items():
            spec, at = {"field": written} if isinstance(written, str) else written, (*path, name)
            default = self.optional(spec, "default", at) if "default" in spec else None
            symbol = spec.get("symbol", "")
            kinds = self.fields.lineage(element) if element in self.fields.elements else ()
            owner = next(
                (kind for kind in kinds if self.fields.locate(kind, spec["field"])), element
            )
            worse = self.optional(spec, "unfavourable", at) if "unfavourable" in spec else None
            blank = (default, worse, bool(spec.get("none_if_blank")))
            found.append(Input(name, owner, spec["field"], self.place(at), symbol, *blank))
        return tuple(found)

    def rule(self, rule_id: str) -> Rule:
        spec = self.document.data
        for name, written in spec.get("constants", {}).items():
            self.local[name] = self.formula(written, ("constants", name))
        for name, call in spec.get("methods", {}).items():
            self.method(name, call, ("methods", name))
        labels: dict[Node, Text] = {}
        for name, named in spec.get("conditions", {}).items():
            self.local[name] = self.formula(named["when"], ("conditions", name, "when"))
            labels[self.local[name]] = Text.of(named["label"])
        element = self.element(spec["element"], ("element",))
        head = _Head(
            rule_id,
            element,
            Citation(spec["clause"], borrowed_from=self.borrowed_from),
            self.optional(spec, "applies", ()),
            Text.join(" ", (Text.of(spec.get("note")), self.loan_note)),
        )
        return Rule(
            rule_id,
            element,
            head.citation,
            self.place(("clause",)),
            self.inputs(spec.get("inputs", {}), element, ("inputs",)),
            tuple(self.definition(head, *item) for item in spec.get("define", {}).items()),
            tuple(self.requirement(head, *item) for item in spec.get("check", {}).items()),
            tuple(self.example(*item) for item in enumerate(spec.get("examples", []))),
            labels,
        )

    def method(self, name: str, call: Spec, path: Path) -> None:
        method = METHODS.get(call["use"])
        if method is None:
            cause = tr("Unknown method '{m}'.").format(m=call["use"])
            self.refuse(path, cause, suggest(call["use"], METHODS))
        elif odd := sorted((method.defaults.keys() | call["with"].keys()) ^ set(method.parameters)):
            cause = tr("Missing or unknown arguments: {a}.")
            remedy = tr("Give: {p}.").format(p=method.signature)
            self.refuse(path, cause.format(a=", ".join(odd)), remedy)
        else:
            names = tuple(method.parameters)
            args = tuple(
                self.formula(call["with"][p], (*path, "with", p))
                if p in call["with"]
                else parse(method.defaults[p])
                for p in names
            )
            for output in method.outputs:
                self.local[f"{name}.{output}"] = tree.MethodCall(method.name, output, names, args)

    def limits(self, spec: Spec, path: Path) -> tuple[Limit, ...]:
        places = [((*path, "valid", i), limit) for i, limit in enumerate(spec.get("valid", []))]
        return tuple(
            Limit(self.optional(piece, "when", at), Text.of(piece.get("label")), self.place(at))
            for at, piece in places
        )

    def one_of(self, spec: Spec, keys: tuple[str, ...], path: Path) -> None:
        if sum(key in spec for key in keys) != 1:
            cause = tr("Give exactly one of: {k}.")
            self.refuse(path, cause.format(k=", ".join(keys)))

    def kind(self, spec: Spec, path: Path, default: str) -> str:
        kind, known = spec.get("unit", default), [*KINDS, "text", "boolean"]
        if kind and kind not in known:
            cause = tr("Unknown kind of unit '{u}'.")
            self.refuse((*path, "unit"), cause.format(u=kind), suggest(kind, known))
        if self.system not in spec.get("fitted_in", [self.system]):
            cause = tr("The formula is not fitted in the unit system '{s}', which the pack uses.")
            self.refuse((*path, "fitted_in"), cause.format(s=self.system))
        return str(kind)

    def definition(self, head: "_Head", name: str, spec: Spec) -> Definition:
        path: Path = ("define", name)
        self.one_of(spec, ("value", "cases", "table"), path)
        citation = _cite(head.citation, spec)
        cases: tuple[Case, ...]
        if "table" in spec:
            citation = replace(citation, table=spec["table"].get("number", ""))
            cases = self.table(spec, citation, (*path, "table"))
        elif "cases" in spec:
            listed = enumerate(spec["cases"])
            cases = tuple(self.case(entry, citation, (*path, "cases", i)) for i, entry in listed)
        else:
            value = self.optional(spec, "value", path)
            cases = (Case(TRUE, value, citation, self.place((*path, "value"))),)
        return Definition(
            name=name,
            rule=head.id,
            element=head.element,
            citation=citation,
            label=Text.of(spec["label"]),
            symbol=spec.get("symbol", ""),
            kind=self.kind(spec, path, "number"),
            applies=tree.both(head.applies, self.optional(spec, "applies", path)),
            cases=cases,
            place=self.place(path),
            valid=self.limits(spec, path),
            note=Text.join(" ", (Text.of(spec.get("note")), head.note)),
            choices={key: Text.of(label) for key, label in spec.get("choices", {}).items()},
            fitted_in=tuple(spec.get("fitted_in", ())),
            jump=spec.get("jump", ""),
            systems_differ=spec.get("systems_differ", ""),
        )

    def case(self, spec: Spec, citation: Citation, path: Path) -> Case:
        self.one_of(spec, ("value", "out_of_scope"), path)
        return Case(
            self.optional(spec, "when", path),
            self.optional(spec, "value", path) if "value" in spec else None,
            _cite(citation, spec),
            self.place(path),
            self.limits(spec, path),
            Text.of(spec.get("note")),
            Text.of(spec.get("out_of_scope")),
        )

    def table(self, definition: Spec, citation: Citation, path: Path) -> tuple[Case, ...]:
        spec = definition["table"]
        rows, at = spec["rows"], (*path, "rows")
        if isinstance(rows, dict):
            rows, at = rows[self.system], (*at, self.system)
        keys = tuple(self.formula(key, (*path, "by", i)) for i, key in enumerate(spec["by"]))
        read = []
        for index, row in enumerate(rows):
            here = (*at, index)
            if len(row) != len(keys) + 1 or isinstance(row[-1], list):
                cause = tr("A row needs a cell for each key in 'by', and then one value.")
                self.refuse(here, cause)
                continue
            cells = tuple(self.key_cell(cell, (*here, i)) for i, cell in enumerate(row[:-1]))
            is_text, last = definition.get("unit") == "text", (*here, len(keys))
            value = tree.String(str(row[-1])) if is_text else self.formula(row[-1], last)
            read.append((cells, value, self.place(here)))
        held = (spec.get("below") == "hold", spec.get("above") == "hold")
        table = NormTable(keys, tuple(read), spec.get("interpolate", False), held, self.place(path))
        cases = table_cases(table, citation, self.system, self.problems)
        return tuple(replace(case, when=self.keyed(case.when)) for case in cases)

    def key_cell(self, cell: Any, path: Path) -> tuple[Node, ...]:
        """The values that a key cell matches. A bare word is text."""
        if isinstance(cell, list):
            return tuple(self.key_cell(piece, (*path, i))[0] for i, piece in enumerate(cell))
        is_word = isinstance(cell, str) and cell[:1].isalpha() and cell not in self.local
        return (tree.String(cell) if is_word else self.formula(cell, path),)

    def requirement(self, head: "_Head", name: str, spec: Spec) -> Requirement:
        path: Path = ("check", name)
        self.one_of(spec, ("require", "manual"), path)
        says = Text.of(spec.get("says")).map(self.with_constants)
        manual = "manual" in spec
        said = self.placeholders(says, (*path, "says"))
        return Requirement(
            name=name,
            rule=head.id,
            element=head.element,
            citation=_cite(head.citation, spec),
            label=Text.of(spec.get("label")),
            topic=spec.get("topic", name),
            applies=tree.both(head.applies, self.optional(spec, "applies", path)),
            place=self.place((*path, "require")),
            require=self.optional(spec, "require", path),
            kind=self.kind(spec, path, ""),
            otherwise=spec.get("otherwise", "fail"),
            manual=spec.get("manual", ""),
            stage=spec.get("stage", ""),
            valid=self.limits(spec, path),
            beside=tuple(dict.fromkeys((*spec.get("beside", ()), *(() if manual else said)))),
            says=says,
            shows=said if manual else (),
            unless_read=spec.get("unless_read", ""),
            note=Text.join(" ", (Text.of(spec.get("note")), head.note)),
            fitted_in=tuple(spec.get("fitted_in", ())),
            systems_differ=spec.get("systems_differ", ""),
        )

    def with_constants(self, sentence: str) -> str:
        """A sentence with the number of each constant that it names in braces."""
        for name in self.document.data.get("constants", {}):
            sentence = sentence.replace(f"{{{name}}}", to_text(self.local[name]))
        return sentence

    def placeholders(self, says: Text, path: Path) -> tuple[str, ...]:
        """The symbols that a sentence names. `demand` and `capacity` are the check's own."""
        both = f"{says.en} {says.es}"
        if re.search("[{}]", _PLACEHOLDER.sub("", both)):
            cause = tr("Braces may hold only a symbol.")
            self.refuse(path, cause)
        names = dict.fromkeys(_PLACEHOLDER.findall(both))
        return tuple(name for name in names if name not in ("demand", "capacity"))

    def example(self, index: int, spec: Spec) -> Example:
        merged = {**self.document.data.get("common", {}), **spec.get("given", {})}
        return Example(
            {name: value for name, value in merged.items() if value is not None},
            spec["expect"],
            spec.get("units", "mks"),
            spec.get("tolerance", EXAMPLE_TOLERANCE),
            spec.get("source", ""),
            self.place(("examples", index)),
        )


@dataclass(frozen=True, slots=True)
class _Head:
    """What every part of a rule inherits from it."""

    id: str
    element: str
    citation: Citation
    applies: Node
    note: Text


def _cite(outer: Citation, spec: Spec) -> Citation:
    return replace(outer, **{key: spec[key] for key in ("clause", "equation") if key in spec})
