import hashlib
import json
import re
import zipfile

import pytest
import yaml
from python_calamine import CalamineWorkbook

import dictamen
from dictamen.api.report import write_report
from dictamen.base import data
from dictamen.document.html import to_html
from dictamen.evaluate.rulings import Target
from dictamen.packs.sources import bundled_codes
from dictamen.report import workbook
from dictamen.report.build import review_document
from dictamen.report.terminal import screen
from dictamen.review.decide import apply_review, decide
from dictamen.review.findings import findings_of
from houses_for_tests import house
from packs_for_tests import project, write_pack
from reports_for_tests import report_of, section, words

B1 = data.EXAMPLES / "merida-b1.json"


def label(text):
    return {"es": text, "en": text}


def check(require, name="Limit", **more):
    return {"check": {name.lower(): {"label": label(name), "require": require, **more}}}


def value(name, formula, **more):
    spec = {"cases": formula} if isinstance(formula, list) else {"value": formula}
    return {"define": {name: {"label": label(f"Value {name}"), **spec, **more}}}


@pytest.fixture
def pack(tmp_path):
    return lambda *rules, **manifest: write_pack(tmp_path / "code", *rules, **manifest)


def test_a_value_has_its_formula_substitution_result_and_clause(b1):
    text = report_of(b1, "merida")
    # 0.6 × 0.7 × (22.65 × 3000 + 5.68 × 4200) = 38,558 in example B.1.
    assert "§4.4.4, eq. 4.26 PR=FRFE(f′mAT+ΣAsfy)=0.6×0.7×(22.65×3000+5.68×4200)=38,558kgf" in text
    assert "|Vu|=3,000kgf≤VR=3,851.1kgf ✓ Pass Ratio of demand to capacity: 0.78." in text
    assert "Governing mode: shear" in text
    assert "§3.2.2.3, borrowed from ntcm-2020" in text
    assert "Ht=H=290cm assumed" in text
    assert "Note: The lesser of the two sections governs" in text


def test_the_last_section_identifies_the_input_and_the_rules(tmp_path):
    result = write_report(B1, "merida", tmp_path / "r.html", lang="es")
    first, _, last = words((tmp_path / "r.html").read_text("utf-8")).partition("Identificación y")
    digests = (
        hashlib.sha256(B1.read_bytes()).hexdigest(),
        result.project.sha256,
        result.code.sha256,
    )
    for expected in (*digests, "ejemplo B.1", "Edición", "Firma"):
        assert expected in last
    assert "no tiene fuerza legal" in first.partition("Hallazgo")[0]
    assert "se convirtió" not in first + last


def test_a_converted_project_says_so_and_has_both_units(pack):
    code = pack(value("A", "L*t", unit="area"), check("A >= 100 cm2"), systems=["mks"])
    text = report_of(project({"length": 2000, "thickness": 150}, units="si"), code)
    assert "was converted exactly" in text
    assert "A=Lt=200×15=3,000cm²=300,000mm²" in text


def test_each_detail_derives_as_much_as_it_says(pack):
    code = pack(value("V", "2*L", unit="force"), check("V_u <= V"))
    loads = [{"case": "A", "Vu": 10}, {"case": "B", "Vu": 50}]
    given = project({"length": 100, "loads": loads}, {"length": 50, "loads": loads})
    summary, governing, full = (
        report_of(given, code, detail) for detail in ("summary", "governing", "full")
    )
    assert "V=2L" not in summary and "meets the requirements" in summary
    assert set(re.findall(r"Wall M., storey 1, case .", governing)) == {"Wall M2, storey 1, case B"}
    assert "M1 (storey 1) | B | 50 | 200 | ✓ 0.25 |" in governing
    assert full.count("Ratio of demand to capacity") == 4
    assert full.count("V=2L") == 2 and "From above: V=200kgf" in full


def test_findings_are_grouped_and_worst_first(pack):
    code = pack(
        check("L <= 100 cm", "Long"),
        check("L <= 50 cm", "Longer"),
        check("L <= 0*t", "Void"),
        check("H <= 300 cm", "Tall"),
        check("H/t <= 30", "Slender", unit="number"),
    )
    walls = [{"length": 100 + n, "thickness": 12} for n in range(60)]
    found = findings_of(dictamen.check(project(*walls), code))
    assert [finding.worst.label.en for finding in found[:3]] == ["Void", "Longer", "Long"]
    assert [len(finding.elements["wall"]) for finding in found] == [60, 60, 59, 60]
    assert (found[2].worst.element, found[2].worst.ratio) == ("M60", 1.59)
    text = section(report_of(project(*walls), code), "Findings", "Ratios by element")
    assert "✗ no capacity" in text
    assert "4. | Clear height height | all 60 walls | 4, 5 |" in text


def test_a_failure_never_reads_as_a_tie(pack, tmp_path, cli):
    given, code = project({"length": 100.0004}), pack(check("L <= 100 cm"))
    text = report_of(given, code)
    assert "✗ 1.000004" in text and "L=100.0004cm>100cm" in text
    assert not re.search(r"1\.00\b", text)
    (tmp_path / "p.json").write_text(json.dumps(given))
    assert "1.000004" in cli("check", tmp_path / "p.json", "-c", code).out


def test_a_strict_limit_that_is_just_reached_has_no_passing_ratio(pack):
    text = report_of(project({"length": 100}), pack(check("L < 100 cm")))
    assert "✗ at the limit" in text and "L=100cm≥100cm" in text and "1.00" not in text


def test_conditions_are_the_deciding_facts_in_words(pack):
    cases = [
        {"when": 'system == "unreinforced"', "value": 0.3},
        {"when": 'system == "non_structural" and (L > 5 m or t < L/10)', "value": 0.5},
        {"value": 0.6},
    ]
    code = pack(value("k", cases), check("k <= 1"))
    text = report_of(
        project({"system": "non_structural", "length": 200, "thickness": 12}), code, "full"
    )
    assert "k=0.5 Because — System: non-structural; t=12cm<L/10=20cm " in text
    assert "non_structural" not in text and "unreinforced" not in text


def test_a_check_with_no_ratio_says_what_is_required_and_what_was_found(pack):
    code = pack(check('system in ("confined", "reinforced") and not t < 10 cm'))
    text = report_of(project({"system": "infill", "thickness": 12}), code, lang="es")
    assert "Se requiere: Sistema: confinado / reforzado interiormente y t≥10cm" in text
    assert "Sistema. Requerido: confinado o reforzado interiormente. Proyectado: diafragma." in text


@pytest.mark.parametrize(
    ("length", "substituted"),
    [(250, "=20+(50−20)×250−200300−200=35"), (400, "=interp(400,(200,20),(300,50))=50")],
)
def test_an_interpolation_shows_the_segment_that_it_used(pack, length, substituted):
    code = pack(value("k", "interpolate(L, (1 m, 10), (2 m, 20), (3 m, 50))"), check("k <= 99"))
    assert substituted in report_of(project({"length": length}), code, "full")


def test_a_negative_number_is_bracketed_where_it_must_be(pack):
    code = pack(value("k", "P - 2*P + P**2"), check("k <= 99"))
    assert "=−3−2×(−3)+(−3)2=12" in report_of(project({"loads": [{"P": -3}]}), code)


def test_a_sum_lists_its_terms(pack):
    total = value("S", 'total(walls, L, direction == "x")', unit="length") | {"element": "storey"}
    code = pack(total, check("S >= 1 m") | {"element": "storey"}, check("L > 0"))
    walls = ({"length": 100 * n, "direction": way} for n, way in enumerate("xyx", 1))
    text = report_of(project(*walls), code, "full")
    assert "M1: 100 cm; M3: 300 cm" in text and "=400cm" in text


def test_an_error_is_traced_to_its_formula(pack):
    code = pack(value("k", "L/(t - 12 cm)"), value("m", "2*k"), check("m <= 1"))
    text = report_of(project({"length": 100, "thickness": 12}), code)
    assert "a division by zero" in section(text, "Findings", "Ratios by element")
    assert "k=Lt−12cm Error" in text and "m=2k" not in text


def test_out_of_scope_shows_the_limit_and_what_stands_beside_it(b1):
    b1["walls"][0]["length"] = 500
    text = report_of(b1, "merida")
    found = section(text, "Findings", "Ratios by element")
    # 0.7 × (0.75 − 0.13 × 0.71) × 15,000 × √(1 + 10,000/15,000) = 8,915.
    assert (
        "H/L. Required: at least 0.71. Provided: 0.58." in found
        and "held at 0.71: 8,915.4 kgf" in found
    )
    assert "The aspect ratio is outside the tested range. 0.71>H/L=0.58" in text


def test_an_assumption_is_named_wherever_a_row_rests_on_it(pack):
    bearing = {"inputs": {"b": {"field": "slab_bearing", "default": "t"}}}
    code = pack(bearing | value("e", "t - b", unit="length"), check("e <= 1 cm"))
    given = project({"thickness": 12}, {"thickness": 12, "slab_bearing": 6})
    text = report_of(given, code)
    assert "assumed" not in section(text, "Findings", "Ratios by element")
    assert "b=t (Thickness) | Wall M1 (storey 1)" in section(text, "Assumptions", "Project data")
    assert "assumed Slab bearing: b=t" in section(text, "Calculations", "Index of clauses")


def test_the_ratio_table_has_the_worst_of_the_rest(pack):
    topics = [check("L <= 4 m", name) for name in ("Axial", "Shear", "Flexure")]
    code = pack(*topics, check("t >= 10 cm", "A"), check("H <= 3 m", "B"))
    walls = ({"thickness": 8, "height": 270}, {"thickness": 20, "height": 270}, {"thickness": 20})
    text = report_of(project(*({"length": 100} | wall for wall in walls)), code)
    for rest in ("✗ 1.25 | 4 | M2", "✓ 0.90 | 5 | M3", "No data | 5 | Calculations"):
        assert f"✓ 0.25 | ✓ 0.25 | ✓ 0.25 | {rest}" in text


def test_the_index_has_every_clause_and_the_checklist_the_manual_ones(pack):
    idle = {"applies": 'system == "infill"'}
    code = pack(check("L <= 1 m"), value("k", "2*L"), check("L > 0") | idle, check("L > 0") | idle)
    kinds = [*["computed"] * 4, "manual", "manual", "informative", "not_covered"]
    rows = [
        {"clause": str(n), "kind": kind, "stage": "site" if n == 6 else "design"}
        | {"title": label(f"T{n}"), "summary": label(f"S{n}")}
        for n, kind in enumerate(kinds, 1)
    ]
    (code / "clauses").mkdir()
    (code / "clauses" / "all.yaml").write_text(yaml.safe_dump({"clauses": rows}))
    text = report_of(project({"length": 150, "system": "confined"}), code)
    assert re.findall("☐ [^☐]*?S.", text) == ["☐ | [5] T5: S5"]
    assert text.partition("Index of clauses")[2].startswith(
        " Clause | Title | Result | 1 | T1 | ✗ Fail 1.50 | 2 | T2 | Used in the calculation |"
        " 5 | T5 | To confirm | 8 | T8 | Not covered | Not applicable to this project: 3, 4."
        " Of a stage that was not checked (site): 6. With no requirement: 7."
    )


@pytest.mark.parametrize("code", bundled_codes())
def test_every_code_reports_every_example_and_an_empty_project(code, monkeypatch):
    monkeypatch.setattr("dictamen.review.remedy_plan.MOST_ROUNDS", 1)  # They take most of the time.
    loaded, empty = dictamen.load_code(code), {"format": 1, "name": "Nada", "units": "si"}
    for given in (*sorted(data.EXAMPLES.glob("*.json")), empty, project({})):
        result = dictamen.check(given, loaded, stages=["design", "site", "existing"])
        text = words(to_html(review_document(result), "es"))
        assert ("No cumple" in text.partition("Supuestos")[0]) == (result.verdict == "fail")
        assert not re.search(r"\bnan\b|\bNone\b|\x00", text)


def test_the_command_writes_every_format_and_exits_0_on_a_failure(cli, tmp_path):
    given = house(4, 2) | {"name": "<b>$x$</b> #y {{z}} [red]"}
    given["walls"][0] |= {"id": '"); #panic() <i>', "thickness": 5}
    (tmp_path / "p.json").write_text(json.dumps(given))
    paths = [tmp_path / "out" / f"r.{ending}" for ending in ("html", "pdf", "docx", "md", "xlsx")]
    run = cli(
        "report", tmp_path / "p.json", "-c", "merida", *(f"--output={path}" for path in paths)
    )
    assert run.code == 0 and "FAIL" in run.out and given["name"] in run.out
    assert sorted((tmp_path / "out").iterdir()) == sorted(paths)
    assert "<i>" not in paths[0].read_text("utf-8")
    assert b"/Outlines" in paths[1].read_bytes()
    with zipfile.ZipFile(paths[2]) as archive:
        body = archive.read("word/document.xml").decode()
    assert body.count("<m:oMath>") > 100 and "\\text" not in body


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"output": "r.txt"}, ".html, .pdf, .docx, .md, .xlsx"),
        ({"detail": "ful"}, "Did you mean 'full'"),
        ({"lang": "fr"}, "Unknown language"),
        ({"stages": ["built"]}, "Unknown stage"),
    ],
)
def test_bad_options_write_nothing(options, said, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(dictamen.InputError, match=re.escape(said)):
        write_report(B1, "merida", **({"output": "r.html"} | options))
    assert not list(tmp_path.iterdir())


def test_a_report_never_replaces_the_project(cli, tmp_path):
    path = tmp_path / "house.xlsx"
    cli("init", path)
    before = path.read_bytes()
    run = cli("report", path, "-c", "merida", "-o", path)
    assert (run.code, path.read_bytes()) == (2, before) and "project's own file" in run.err


def test_a_failed_write_keeps_the_old_report(tmp_path, monkeypatch):
    path = tmp_path / "r.md"
    path.write_text("old")

    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(dictamen.InputError, match="No space left"):
        write_report(B1, "merida", path)
    assert [written.read_text() for written in tmp_path.iterdir()] == ["old"]


def test_a_workbook_filters_and_keeps_text_as_text(pack, tmp_path, monkeypatch):
    names = ["=1+1", "+A1", "-2", "@SUM(A1)", "<r>&</r>", "http://x.mx", "{=1}"]
    code = pack(value("A", "2*L", unit="length"), check("A <= 3 m"))
    monkeypatch.setattr(workbook, "ROWS_IN_A_SHEET", 5)
    path = tmp_path / "r.xlsx"
    write_report(project(*({"id": name, "length": 100} for name in names)), code, path, lang="en")
    book = CalamineWorkbook.from_path(path)
    heads, *rows = book.get_sheet_by_name("Checks").to_python()
    rows += book.get_sheet_by_name("Checks 2").to_python()[1:]
    columns = dict(zip(heads, zip(*rows, strict=True), strict=True))
    assert list(columns["Element"]) == names
    assert columns["Ratio"] == pytest.approx([2 / 3] * 7)
    assert 200 in book.get_sheet_by_name("Values").to_python()[1]
    with zipfile.ZipFile(path) as archive:
        sheet = archive.read("xl/worksheets/sheet3.xml").decode()
    assert "<autoFilter" in sheet and "<f" not in sheet and "hyperlink" not in sheet


def test_decisions_reach_the_index_the_workbook_and_the_terminal(pack, tmp_path):
    def both(clause, require):
        manual = {"label": label("Drawn"), "manual": "project"}
        return {
            "clause": clause,
            "check": {f"c{clause[-1]}": {"require": require}, f"m{clause[-1]}": manual},
        }

    code = pack(*(both(f"1.{n}", "L <= 2 m") for n in (1, 2, 3)), both("1.4", "H <= 2 m"))
    result = dictamen.check(project({"length": 100}), code)
    made = {"1.1": "reject", "1.2": "accept", "1.4": "accept"}
    taken = [decide(result, Target("code", c), d, "See sheet 4", "Ana") for c, d in made.items()]
    result = apply_review(result, taken)
    assert (
        words(to_html(review_document(result), "en"))
        .partition("Index of clauses")[2]
        .startswith(
            " Clause | Title | Result | 1.1 | | Rejected | 1.2 | | ✓ Pass 0.50 Accepted | "
            "1.3 | | ✓ Pass 0.50 To confirm | 1.4 | | Missing data |"
        )
    )
    assert "Rejected  §1.1: See sheet 4" in [line.head + line.text for line in screen(result, "en")]
    workbook.write_workbook(workbook.result_sheets([result]), tmp_path / "r.xlsx", "es")
    rows = CalamineWorkbook.from_path(tmp_path / "r.xlsx").get_sheet_by_name("Decisiones")
    assert rows.to_python()[1][:3] == ["§1.1", "Rechazado", "See sheet 4"]


def test_a_spanish_workbook_words_its_topics_and_gives_what_was_assumed(b1, tmp_path):
    write_report(b1, "merida", tmp_path / "r.xlsx", lang="es")
    book = CalamineWorkbook.from_path(tmp_path / "r.xlsx")
    topics = {row[6] for row in book.get_sheet_by_name("Revisiones").to_python()}
    assert "Cortante" in topics and not any("_" in topic or topic == "shear" for topic in topics)
    assumed = {row[5]: row[7:] for row in book.get_sheet_by_name("Supuestos").to_python()}
    assert assumed["total_height"] == [290, "cm"]
    assert assumed["parapet"] == ["no", ""] and assumed["openings"] == ["no hay", ""]


def test_a_value_is_called_what_its_own_definition_calls_it(pack, tmp_path):
    def defined(system, formula):
        spec = {"label": label(f"Of a wall that is {system}"), "value": formula, "unit": "length"}
        return {"applies": f'system == "{system}"', "define": {"V": spec}}

    rules = defined("infill", "L"), defined("confined", "2*L")
    code = pack(*rules, check("V <= 3 m"), check("V <= 4 m", "Again"))
    given = project({"length": 100, "system": "confined"})
    assert "From above: V=200cm (Of a wall that is confined)" in report_of(given, code, "full")
    write_report(given, code, tmp_path / "r.xlsx", lang="en")
    rows = CalamineWorkbook.from_path(tmp_path / "r.xlsx").get_sheet_by_name("Values").to_python()
    assert rows[1][5:8] == ["V", "Of a wall that is confined", 200]
