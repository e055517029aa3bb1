"""Stores what a user would with a release, for the tests that open it with every later one.

Run it with the release's engine first on the path:

    PYTHONPATH=RELEASE/engine python scripts/record_stored.py RELEASE
"""

import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from contextlib import chdir
from pathlib import Path

import dictamen
from dictamen.review.decide import decide, target_of

RELEASED = Path(__file__).resolve().parents[1] / "tests" / "released"
INPUTS = RELEASED / "0.2.0" / "inputs"
EXAMPLES = {"starter": "ntcm-2020", "merida-wind": "merida", "merida-plans": "merida"}
NORM = "5.4.2 Fuerza cortante resistida por la mampostería\n\nTexto que guardó la oficina.\n"


def run(*words: str) -> str:
    command = [sys.executable, "-m", "dictamen", *words, "--lang", "en"]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def store_amendments() -> None:
    """A copy of every bundled rule, and one pack with an edit."""
    for code in json.loads(run("rules", "list", "--json"))["codes"]:
        run("rules", "new", f"copy-of-{code['id']}", "--extends", code["id"])
        run("rules", "copy", f"copy-of-{code['id']}", "*")
    run("rules", "new", "edited", "--extends", "ntcm-2020")
    run("rules", "copy", "edited", "5.1.1")
    rule = Path("edited/5-confined/5.1.1-bond-beams.yaml")
    text = rule.read_text("utf-8")
    assert "greatest_spacing: 3 m" in text
    rule.write_text(text.replace("greatest_spacing: 3 m", "greatest_spacing: 2.9 m"), "utf-8")


def store_case(name: str, project: str, code: str) -> dict[str, str]:
    """A project's result, and an acceptance of each open check."""
    result = dictamen.check(project, code)
    open_rows = (row for row in result.checks if row.status in ("manual", "out_of_scope"))
    targets = dict.fromkeys(target_of(result, row) for row in open_rows if row.clause)
    made = [
        decide(result, target, "accept", "Visto", "Revisor", "2026-01-15") for target in targets
    ]
    review = {"format": 1, "decisions": [decision.to_dict() for decision in made]}
    Path(f"{name}.decisions.json").write_text(json.dumps(review), "utf-8")
    reviewed = dictamen.check(project, code, review=f"{name}.decisions.json")
    Path(f"{name}.result.json").write_text(json.dumps(reviewed.to_dict()), "utf-8")
    sha256 = result.project.sha256
    return {"project": project, "code": code, "sha256": sha256, "verdict": reviewed.verdict}


def store_data_folder() -> None:
    """A plan with its underlay and notes, an attached text, and the office's data."""
    from dictamen.base.text import Text
    from dictamen.report.letter_template import save_template, starter_template
    from dictamen.report.office import save_logo, save_office
    from dictamen.web.editor.drafts import new_draft

    logo = (INPUTS / "logo.png").read_bytes()
    draft = new_draft(Path("data/reviews"))
    underlay = {"kind": "image", "file": draft.attach(logo, ".png"), "x": 10, "y": 20, "size": 2.5}
    draft.save(json.loads(Path("windows.json").read_bytes()), {"1": underlay})
    draft.keep_notes({Text("Guessed", "Supuesto"): [Text("The units", "Las unidades")]})
    Path("norma.txt").write_text(NORM, "utf-8")
    run("rules", "attach", "ntcm-2020", "norma.txt")
    save_office({"name": "Desarrollo Urbano", "signer": "Titular de la Dirección"})
    save_logo(logo, "logo.png")
    save_template(starter_template("es"), "oficio.docx")


def with_windows() -> dict:
    """Two storeys whose forces come from the plan, with a large window in each front wall."""
    house = json.loads((INPUTS / "building.json").read_bytes())
    for wall in house["walls"]:
        if wall["id"] == "X00":
            wall["openings"] = [
                {"id": "V1", "offset": 120, "width": 160, "height": 120, "sill": 90}
            ]
    return house


def store(release: Path) -> None:
    cases = {}
    for name, code in EXAMPLES.items():
        if (example := release / "examples" / f"{name}.json").exists():
            shutil.copyfile(example, f"{name}.json")
            cases[name] = store_case(name, f"{name}.json", code)
    store_amendments()
    cases["amended"] = store_case("amended", "starter.json", "edited")
    saved = "merida-wind.json"
    if dictamen.__version__ != "0.1.0":
        saved = "windows.json"
        Path(saved).write_text(json.dumps(with_windows()), "utf-8")
        cases["windows"] = store_case("windows", saved, "ntcm-2020")
        store_data_folder()
    for form in ("saved.xlsx", "saved.yaml", "saved-csv/"):
        Path("saved-csv").mkdir(exist_ok=True)
        dictamen.save_project(saved, form, lang="es")
    index = {"cases": cases, "saved": dictamen.load_project(saved).sha256}
    Path("index.json").write_text(json.dumps(index, indent=1), "utf-8")


def anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uname = member.gname = ""
    return member


def main() -> None:
    release, folder = Path(sys.argv[1]).resolve(), RELEASED / dictamen.__version__
    folder.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        os.environ["DICTAMEN_DATA"] = str(Path(scratch, "data"))
        store(release)
        with tarfile.open(folder / "stored.tar.xz", "w:xz", preset=9) as archive:
            archive.add(".", filter=anonymous)


if __name__ == "__main__":
    main()
