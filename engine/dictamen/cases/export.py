"""A case as ordinary files, which any release of Dictamen and any person can read."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes, write_file, write_folder
from dictamen.base.text import tr
from dictamen.base.version import VERSION
from dictamen.cases.case import LABELS, Case
from dictamen.cases.codes import keep_rules, load_case_code, rule_files
from dictamen.cases.decisions import accounts_behind, decisions_of
from dictamen.cases.history import history_of
from dictamen.cases.letters import REVIEW, IssuedLetter, evidence_of, frozen_files, letters_of
from dictamen.cases.plans import plans_of
from dictamen.cases.register import Register
from dictamen.cases.reviewed import review_case
from dictamen.cases.submissions import attachments_of, received_file, submissions_of
from dictamen.cases.zips import plain_name, slug, unzipped, zipped
from dictamen.packs.model import Pack
from dictamen.review.store import review_text

FORMAT = 1
Files = Iterator[tuple[str, bytes]]


def case_files(register: Register, case: Case, pack: Pack | None = None) -> dict[str, bytes]:
    """Each file by its path. At the top are the last submission, the decisions and their result.

    `pack` is the case's code, where the caller has it.
    """
    files: dict[str, bytes] = {}
    versions = set()
    unchecked: list[str] = []
    try:
        pack = pack or load_case_code(register, case.code, case.rules)
        files |= evidence_of(review_case(register, case, pack))
        versions.add(keep_rules(register, pack))
    except InputError as error:
        # What the case holds is handed over even if it can no longer be checked.
        files[REVIEW] = review_text(decisions_of(register, case.id)).encode(errors="replace")
        unchecked = [problem.describe("en") for problem in error.problems]
    with register.reading():
        letters = letters_of(register, case)
        files |= dict(_submissions(register, case))
        for issued in letters:
            for name, content in frozen_files(register, issued).items():
                files[f"{_folder_of(issued)}/{name}"] = register.kept(content)
        for sha256 in sorted(versions | {issued.rules for issued in letters}):
            for name, content_of_rule in rule_files(register, sha256).items():
                files[f"rules/{sha256[:12]}/{name}"] = content_of_rule
        files |= dict(_plans(register, case))
        record = _record(register, case, letters) | {"unchecked": unchecked}
    files["case.json"] = json.dumps(record, indent=1, ensure_ascii=False).encode(errors="replace")
    return files


def _folder_of(issued: IssuedLetter) -> str:
    return f"letters/{slug(issued.folio[-40:])}"


def _submissions(register: Register, case: Case) -> Files:
    for stored in submissions_of(register, case.id):
        folder, file = f"submissions/{stored.position}", received_file(register, stored)
        if file.is_folder:
            for name, content in unzipped(file.content).items():
                yield f"{folder}/{plain_name(file.name)}/{name}", content
        else:
            yield f"{folder}/{plain_name(file.name)}", file.content
        for name, kept in attachments_of(register, stored).items():
            yield f"{folder}/drawings/{plain_name(name)}", register.kept(kept)


def _plans(register: Register, case: Case) -> Files:
    for folder in plans_of(register, case.id):
        for path in sorted(folder.glob("[!.]*")):
            if path.is_file():
                yield f"plans/{folder.name}/{path.name}", read_bytes(path)


def _record(register: Register, case: Case, letters: list[IssuedLetter]) -> dict[str, Any]:
    submissions = [
        {"number": own.position, "file": own.file, "sha256": own.content, "received": own.received}
        for own in submissions_of(register, case.id)
    ]
    return {
        "format": FORMAT,
        "version": VERSION,
        **{name: getattr(case, name) for name in (*LABELS, "code")},
        "submissions": submissions,
        "letters": list(map(_letter_record, letters)),
        "accounts_of_decisions": accounts_behind(register, case.id),
        "history": list(map(asdict, history_of(register, case.id))),
    }


def _letter_record(issued: IssuedLetter) -> dict[str, Any]:
    return {
        **{name: getattr(issued, name) for name in ("folio", "date", "issuer", "verdict")},
        "submission": issued.position,
        "version": issued.version,
        "folder": _folder_of(issued),
        "rules": f"rules/{issued.rules[:12]}",
        "observations": [own.to_dict() for own in issued.observations],
    }


def export_case(register: Register, case: Case, output: Path) -> None:
    """As a ZIP archive, or as a new folder if the name has no ending."""
    if output.suffix.lower() == ".zip":
        write_file(output, zipped(case_files(register, case)))
    elif output.suffix or (output.exists() and (output.is_file() or any(output.iterdir()))):
        cause = tr("A case is exported to a .zip file, or to a new or empty folder.")
        raise InputError(Problem(cause, tr("Give the output another name."), str(output)))
    else:
        write_folder(output, case_files(register, case))
