"""What releases 0.1.0 and 0.2.0 stored opens whole and in force.

`scripts/record_stored.py` had each release write its own `stored.tar.xz`.
"""

import json
import shutil
import tarfile
from pathlib import Path

import pytest

import dictamen
from dictamen.base import data
from dictamen.base.files import write_file
from dictamen.base.releases import released_files, releases
from dictamen.base.user_folder import DATA_VARIABLE
from dictamen.packs.copies import inherited_text, rules_in_force
from dictamen.packs.sources import SourceFile, read_sources
from dictamen.report import office
from dictamen.report.letter_template import load_template
from dictamen.texts.store import attached_text, original_file
from dictamen.web.editor.drafts import recent_drafts

HERE = Path(__file__).parent
CODES = ("merida", "ntcm-2004", "ntcm-2017", "ntcm-2020", "uady-aac", "uy-lateral")
CASES = [
    *(("0.1.0", name) for name in ("merida-wind", "amended")),
    *(("0.2.0", name) for name in ("merida-plans", "amended", "windows")),
]
each_release = pytest.mark.parametrize("release", releases())
each_case = pytest.mark.parametrize(("release", "name"), CASES)


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored")
    for release in releases():
        with tarfile.open(HERE / release / "stored.tar.xz") as archive:
            for member in filter(tarfile.TarInfo.isfile, archive):
                (path := folder / release / member.name).parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(archive.extractfile(member).read())
    return folder


@pytest.fixture
def index(release, unpacked, monkeypatch):
    """What the release recorded of its files, which are in the current folder."""
    monkeypatch.chdir(unpacked / release)
    monkeypatch.setenv(DATA_VARIABLE, str(unpacked / release / "data"))
    return json.loads(Path("index.json").read_bytes())


def test_the_present_release_is_not_an_archived_one():
    assert dictamen.__version__ not in releases() == ("0.1.0", "0.2.0")


@each_release
def test_projects_and_workbooks_open_whole(index):
    for case in index["cases"].values():
        assert dictamen.load_project(case["project"]).sha256 == case["sha256"]
    for form in ("saved.xlsx", "saved.yaml", "saved-csv"):
        assert dictamen.load_project(form).sha256 == index["saved"]


@each_case
def test_a_result_verifies(index, name):
    case = index["cases"][name]
    files = (f"{name}.result.json", case["project"], case["code"])
    found = dictamen.verify(*files, review=f"{name}.decisions.json")
    assert (found.differences, found.verified) == ((), True)
    assert found.rows_agreed == found.rows_filed > 100


@pytest.mark.parametrize("release", ["0.2.0"])
def test_a_result_that_was_altered_does_not(index, tmp_path):
    filed = json.loads(Path("merida-wind.result.json").read_bytes())
    shear = next(row for row in filed["checks"] if row["topic"] == "shear" and row["demand"])
    shear["demand"] *= 0.9
    (altered := tmp_path / "result.json").write_text(json.dumps(filed), "utf-8")
    found = dictamen.verify(altered, "merida-wind.json", review="merida-wind.decisions.json")
    assert [difference.field for difference in found.differences] == ["demand"]


@pytest.mark.parametrize("release", ["0.1.0"])
def test_without_the_rules_used_verify_tells_what_agrees(index, cli, tmp_path):
    filed = json.loads(Path("merida-wind.result.json").read_bytes())
    filed["code"]["sha256"] = "0" * 64
    del filed["review"]
    (other := tmp_path / "result.json").write_text(json.dumps(filed), "utf-8")
    run = cli("verify", other, "merida-wind.json")
    assert run.code == 1
    assert "Only the rules differ" in run.out
    assert f"of the {len(filed['checks']) + len(filed['values'])} filed" in run.out


@each_case
def test_every_decision_stays_in_force(index, name):
    case, review = index["cases"][name], Path(f"{name}.decisions.json")
    result = dictamen.check(case["project"], case["code"], review=review)
    assert len(result.review) == len(json.loads(review.read_bytes())["decisions"]) > 5
    # A check that is computed now, or no longer made, needs no decision.
    lapsed = [own for own in result.review if not own.settles and own.changed != ("status",)]
    assert [(own.decision.target, own.changed) for own in lapsed] == []
    assert sum(own.settles for own in result.review) > 0.7 * len(result.review)
    if case["verdict"] == "pass":
        assert result.verdict == "pass"


@pytest.mark.parametrize("release", ["0.2.0"])
def test_a_decision_on_a_walls_loads_lapses_when_the_slabs_get_heavier(index):
    def states(project):
        review = dictamen.check(project, "merida", review="merida-plans.decisions.json").review
        return {own.state for own in review if own.decision.target.check == "sheltered"}

    project = json.loads(Path("merida-plans.json").read_bytes())
    assert states(project) == {"standing"}
    for slab in project["slabs"]:
        slab["dead"] = "600 kgf/m2"
    assert states(project) == {"stale"}


def content(text):
    return SourceFile(Path(), text).document("rule").data


@each_release
@pytest.mark.parametrize("code", CODES)
def test_an_unedited_copy_of_each_rule_reads_as_the_rule_does_today(index, code):
    sources = read_sources(Path(f"copy-of-{code}"))
    assert sources.rules
    for name in sources.rules:
        today = inherited_text(name, sources)
        assert today, f"amendments name the rule {name}, which must keep its name"
        assert content(rules_in_force(sources)[name].text) == content(today), name


@pytest.mark.parametrize(
    ("release", "code", "name"),
    [("0.1.0", "merida", "merida-wind"), ("0.2.0", "ntcm-2020", "starter")],
)
def test_copies_of_every_rule_give_their_parents_result(index, code, name):
    copied, parent = (dictamen.check(f"{name}.json", own) for own in (f"copy-of-{code}", code))
    assert copied.code.removed == ()
    assert copied.to_dict()["checks"] == parent.to_dict()["checks"]


@each_release
def test_an_edited_copy_keeps_its_edit_and_inherits_the_rest(index):
    amended, parent = (dictamen.check("starter.json", code) for code in ("edited", "ntcm-2020"))
    pairs = zip(amended.checks, parent.checks, strict=True)
    limits = {(own.capacity, other.capacity) for own, other in pairs if own.ratio != other.ratio}
    assert limits == {(290, 300)}
    assert (amended.verdict, amended.code.removed) == ("pass", ())


@pytest.mark.parametrize("code", ["merida", "ntcm-2004", "uady-aac"])
def test_a_users_copy_of_a_whole_code_still_finds_what_it_borrows_or_keeps(code, tmp_path):
    for name, file in released_files("0.2.0").items():
        top, _, rest = name.partition(f"/{code}/")
        if top in ("rules", "clauses"):
            write_file(tmp_path / ("clauses" if top == "clauses" else "") / rest, file)
    counts = dictamen.check(data.EXAMPLES / "merida-b1.json", tmp_path).counts
    assert counts["error"] == 0 < counts["pass"]


@pytest.mark.parametrize("release", ["0.2.0"])
def test_a_plan_opens_with_its_underlay_and_can_be_saved_again(index, tmp_path):
    ((draft, name),) = recent_drafts(shutil.copytree("data/reviews", tmp_path / "reviews"), 5)
    project, revision = draft.read()
    assert (name, project) == ("Plan", json.loads(Path("windows.json").read_bytes()))
    (underlay,) = draft.underlays().values()
    assert (underlay["x"], underlay["y"], underlay["size"]) == (10, 20, 2.5)
    logo = (HERE / "0.2.0/inputs/logo.png").read_bytes()
    assert draft.attached(underlay["file"]).read_bytes() == logo
    assert [(title.es, line.es) for title, (line,) in draft.notes()] == [
        ("Supuesto", "Las unidades")
    ]
    assert draft.save(project, draft.underlays(), revision) == revision


@pytest.mark.parametrize("release", ["0.2.0"])
def test_an_attached_text_and_the_offices_data_open_whole(index):
    (clause,) = attached_text("ntcm-2020").clauses
    assert (clause.number, clause.paragraphs[-1].text) == ("5.4.2", "Texto que guardó la oficina.")
    assert original_file("ntcm-2020") == Path("norma.txt").read_bytes()
    stored = office.load_office()
    assert (stored.name, stored.signer) == ("Desarrollo Urbano", "Titular de la Dirección")
    assert office.load_logo().content == (HERE / "0.2.0/inputs/logo.png").read_bytes()
    assert b"{{observaciones}}" in load_template().parts["word/document.xml"]


@pytest.mark.parametrize("release", ["0.2.0"])
def test_a_rejection_still_fails_where_its_check_is_no_longer_asked(index, tmp_path):
    accepted = dictamen.check("windows.json", "ntcm-2020", review="windows.decisions.json")
    closed = [own.decision for own in accepted.review if own.changed == ("status",)]
    assert closed
    rejections = [made.to_dict() | {"decision": "reject"} for made in closed]
    (review := tmp_path / "review.json").write_text(
        json.dumps({"format": 1, "decisions": rejections})
    )
    rulings = dictamen.check("windows.json", "ntcm-2020", review=review).review
    assert [own.rejects for own in rulings] == [True] * len(closed)
