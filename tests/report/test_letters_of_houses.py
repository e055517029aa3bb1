"""What reaches the designer of an ordinary house, whatever is wrong with it."""

import json
import random
import re
import zipfile
from xml.etree import ElementTree

import pypdfium2
import pytest

import dictamen
from dictamen.base import data
from dictamen.base.errors import Problem
from dictamen.base.text import Text, message
from dictamen.building import findings as building_findings
from dictamen.document.html import to_html
from dictamen.report import office
from dictamen.report.build import review_document
from dictamen.report.context import Context
from dictamen.report.letter.phrases import quoted
from dictamen.report.letter_template import starter_template
from dictamen.review.checklist import checklist_of
from dictamen.review.decide import apply_review, decide
from dictamen.review.decisive import decisive_assumptions
from dictamen.review.questions import open_questions
from generated_houses import ordinary_house
from reports_for_tests import report_of, words

FORBIDDEN = {
    "a field key": r"\b[a-z]+(?:_|\.(?=[a-z]{2}))[A-Za-z]\w*",
    "an audit clause": r"\bD\.\d",
    "the program": r"Dictamen|(?<!\w)--[a-z]|`|\{|\}",
    "an instruction": r"(?i)\bcapt[uú]r|\benter(ed)?\b|\bjustificar §|\bthe editor\b",
    "a wall's id": r"\b[Mm]uro [A-Z]+\d|\b[Ww]all [A-Z]+\d",
    "a nil with no cause": r"(Proyectado|Provided): 0 kgf",
}


def weaken(house, chance):
    house["masonry"][0] |= {"vm": chance.uniform(1.2, 2.5)}
    house["seismic"]["coefficient"] = chance.uniform(0.3, 0.45)


def thin_the_ties(house, chance):
    house["ties"][0] |= {"bars": "3#3", "cover": 1.5, "stirrups": "#2@25"}


def drop_a_datum(house, chance):
    record = chance.choice([house["masonry"][0], house["ties"][0]])
    del record[chance.choice([name for name in record if name not in ("id", "unit")])]


def drop_the_tie_columns(house, chance):
    house["placed_ties"] = [tie for tie in house["placed_ties"] if chance.random() < 0.6]


def drop_a_wall(house, chance):
    del house["walls"][chance.randrange(4)]


def overstate(house, chance):
    house["masonry"][0] |= {"vm": 14, "fm": 200}
    house["building"]["storeys"] = 5
    house["slabs"][0]["dead"] = "30 kgf/m2"


FAULTS = [weaken, thin_the_ties, drop_a_datum, drop_the_tie_columns, drop_a_wall, overstate]


def faulty_house(seed):
    house, chance = ordinary_house(seed), random.Random(seed)
    for fault in (FAULTS[seed % len(FAULTS)], chance.choice(FAULTS)):
        fault(house, chance)
    return house


def leaks(result):
    document = review_document(result, "summary")
    # The house's own name is the user's text.
    texts = [
        words(to_html(document, lang)).replace(result.project.name, "") for lang in ("es", "en")
    ]
    return [
        (what, text[max(found.start() - 60, 0) : found.end() + 30])
        for what, pattern in FORBIDDEN.items()
        for text in texts
        if (found := re.search(pattern, text))
    ]


@pytest.mark.parametrize("seed", range(6))
def test_no_letter_has_a_key_an_audit_clause_or_an_instruction_to_the_program(seed):
    result = dictamen.check(faulty_house(seed), "merida" if seed % 4 == 3 else "ntcm-2020")
    assert result.verdict != "pass"
    assert leaks(result) == []
    assert open_questions(result) <= 20


@pytest.mark.parametrize("designer", ["", "It needs a beam under it."])
def test_a_fault_reaches_a_letter_only_in_the_words_written_for_the_designer(monkeypatch, designer):
    cause = message("afloat", Text.same("Type the secret."), designer=Text.same(designer))
    complete = building_findings.complete

    def with_a_fault(project, pack):
        done = complete(project, pack)
        done.faults.append(Problem(cause, Text.same("Press the secret."), path=("walls", 0)))
        return done

    monkeypatch.setattr(building_findings, "complete", with_a_fault)
    text = report_of(ordinary_house(2), "ntcm-2020", "summary")
    assert "secret" not in text
    assert re.search(r"1\. [\w ]+\. ?Ground floor: axis \w, between \w and \w", text)
    assert (designer or "do not cover it") in text


def test_a_weak_house_gets_three_pages_at_most_with_its_plan(tmp_path):
    house, chance = ordinary_house(1), random.Random(1)
    weaken(house, chance)
    thin_the_ties(house, chance)
    path = tmp_path / "oficio.pdf"
    dictamen.write_report(house, "ntcm-2020", path, detail="summary", lang="es")
    pages = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)]
    text = " ".join(" ".join(pages).split())
    assert len(pages) <= 3 and "Croquis de localización" in text
    assert re.search(r"Cortante \(inciso 5\.4\.1\).*[Ee]je \w, entre \w y \w", text)
    assert "Acciones consideradas" in text and " kgf " not in text


def test_a_pass_is_a_draft_until_its_questions_are_answered_and_names_the_solid_walls_alone():
    house = json.loads((data.EXAMPLES / "two-storey-house.json").read_bytes())
    result = dictamen.check(house, "ntcm-2020")
    assert result.verdict == "pass" and any(wall.get("openings") for wall in house["walls"])
    draft = words(to_html(review_document(result, "summary"), "en"))
    assert "DRAFT" in draft and "Openings: only those that the key plan shows" in draft
    (solid,) = (own for own in decisive_assumptions(result) if own.assumption.field == "openings")
    assert all(row < len(house["walls"]) for row in solid.rows)
    assert not any(house["walls"][row].get("openings") for row in solid.rows)
    assert len(decisive_assumptions(result)) < len(result.assumptions) / 2
    assert "Conditions of the permit" in draft and "none is an accelerator" in draft
    made = [
        decide(result, target, "accept", "", "Revisor")
        for item in checklist_of(result)
        for target in item.targets
    ]
    final = words(to_html(review_document(apply_review(result, made), "summary"), "en"))
    assert "DRAFT" not in final and "Conditions of the permit" in final


def test_an_amended_rule_is_not_quoted_with_its_parents_summary(tmp_path):
    (folder := tmp_path / "local").mkdir()
    manifest = {"format": 1, "id": "local", "title": {"en": "Local"}, "extends": "ntcm-2020"}
    (folder / "pack.yaml").write_text(json.dumps(manifest), "utf-8")
    (rule,) = data.RULES.glob("ntcm-2020/*/5.1.4-thickness.yaml")
    amended = rule.read_text("utf-8").replace("100 mm", "200 mm")
    assert "200 mm" in amended
    (folder / rule.name).write_text(amended, "utf-8")
    summary = dictamen.load_code("ntcm-2020").catalogue["5.1.4"].summary.en
    house = data.EXAMPLES / "starter.json"
    for detail in ("summary", "governing"):
        text = report_of(house, folder, detail)
        assert "at least 20 cm" in text and summary not in text
    thin = json.loads(house.read_bytes())
    thin["walls"][0]["thickness"] = 9
    assert summary in report_of(thin, "ntcm-2020")


def test_the_report_of_a_house_has_thirty_pages_at_most_and_names_its_case(tmp_path):
    house = json.loads((data.EXAMPLES / "two-storey-house.json").read_bytes())
    house["permit"] = {"file_number": "LC-456", "owner": "Propietaria A"}
    office.save_office({"name": "Dirección X"})
    dictamen.write_report(house, "ntcm-2020", tmp_path / "r.pdf", lang="es")
    pages = pypdfium2.PdfDocument(tmp_path / "r.pdf")
    first = pages[0].get_textpage().get_text_range()
    assert len(pages) <= 30
    assert all(said in first for said in ("LC-456", "Propietaria A", "Dirección X"))


def test_a_wall_with_no_strength_has_its_cause_in_the_letter_and_is_not_the_worked_example():
    house = json.loads((data.EXAMPLES / "starter.json").read_bytes())
    lifted, weak = house["walls"][:2]
    lifted["loads"] = [{"case": "S", "P": -500, "Pu": -550, "Vu": 900, "Mu": 0}]
    weak["loads"] = [{"case": "S", "P": 4000, "Pu": 4400, "Vu": 30000, "Mu": 0}]
    assert "0.90 t acting against 0.00 t resisting, as it is in tension" in report_of(
        house, "ntcm-2020", "summary"
    )
    working = report_of(house, "ntcm-2020").partition("Calculations: strength")[2]
    assert re.search(r"Shear ✗.*?Wall (\w+)", working)[1] == weak["id"]


def word_parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_an_equation_in_word_has_the_size_of_the_text_around_it(tmp_path):
    dictamen.write_report(data.EXAMPLES / "merida-b1.json", "merida", tmp_path / "r.docx")
    body = word_parts(tmp_path / "r.docx")["word/document.xml"].decode()
    runs = re.findall(r"<m:r>.*?</m:r>", body)
    sizes = {re.search(r'<w:sz w:val="(\d+)"', run)[1] for run in runs}
    # Half points: the text is of 9, and that of tables and remarks of 8.
    assert runs and {"16", "18"} <= sizes <= {"16", "17", "18"}


def test_a_word_template_takes_the_key_plan_and_the_tables(tmp_path):
    house = ordinary_house(2)
    house["masonry"][0]["vm"] = 0.8
    house["seismic"]["coefficient"] = 0.5
    (template := tmp_path / "t.docx").write_bytes(starter_template("es"))
    path = tmp_path / "o.docx"
    dictamen.write_report(house, "ntcm-2020", path, detail="summary", lang="es", template=template)
    parts = word_parts(path)
    body = parts["word/document.xml"].decode()
    relations = ElementTree.fromstring(parts["word/_rels/document.xml.rels"])
    targets = {relation.get("Id"): relation.get("Target") for relation in relations}
    pictures = [parts[f"word/{targets[name]}"] for name in re.findall(r'r:embed="(\w+)"', body)]
    assert pictures and all(picture.startswith(b"\x89PNG") for picture in pictures)
    assert "tblBorders" in body and "Actúa (t)" in body and ElementTree.fromstring(body) is not None


@pytest.mark.parametrize("code", ["ntcm-2020", "merida"])
def test_no_text_of_any_rule_would_bring_a_key_or_an_instruction_into_a_letter(code):
    context = Context(dictamen.check(data.EXAMPLES / "starter.json", code))
    texts = {clause.summary for clause in context.result.code.catalogue.values()}
    for program in (context.program, context.program.audit):
        texts |= {check.label for check in program.checks}
        for variable in program.variables.values():
            for definition, case in variable.branches:
                texts |= {case.refusal, *(own.label for own in (*definition.valid, *case.valid))}
    patterns = [FORBIDDEN[what] for what in ("a field key", "an audit clause", "an instruction")]

    def leaking(candidates):
        sides = (side for text in candidates for side in (text.es, text.en))
        return [side for side in sides if any(re.search(own, side) for own in patterns)]

    assert leaking(texts), "the rules do have such texts"
    assert leaking(quoted(context, text) for text in texts) == []
