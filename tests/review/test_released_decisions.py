"""The files in `released` were written by the first release, with a decision on each open check."""

import json
from pathlib import Path

import pytest

import dictamen

RELEASED = Path(__file__).parent / "released"
OPEN = ("manual", "out_of_scope", "missing_data")
CODES = {
    "starter": "ntcm-2020",
    "every-element": "ntcm-2020",
    "merida-house": "merida",
    "aac-house": "uady-aac",
}


@pytest.mark.parametrize(("name", "code"), CODES.items())
def test_every_stored_decision_stays_in_force(name, code):
    review = RELEASED / f"{name}.decisions.json"
    result = dictamen.check(RELEASED / f"{name}.json", code, review=review)
    assert len(result.review) == len(json.loads(review.read_bytes())["decisions"]) > 0
    lapsed = [ruling for ruling in result.review if not ruling.settles]
    # A clause that is computed now needs no decision, unless it is left open.
    still_open = {row.citation.key for row in result.checks if row.status in OPEN}
    assert [(r.decision.target, r.changed) for r in lapsed if r.changed != ("status",)] == []
    assert {ruling.decision.target.clause for ruling in lapsed} & still_open == set()


def test_a_stored_decision_still_lapses_when_its_data_change():
    project = json.loads((RELEASED / "starter.json").read_bytes())
    project["storeys"][0]["Vu_x"] *= 0.9
    result = dictamen.check(project, "ntcm-2020", review=RELEASED / "starter.decisions.json")
    assert "3.1.8.1" in {r.decision.target.clause for r in result.review if r.state == "stale"}
