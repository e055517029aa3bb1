"""Which case each of the editor's plans belongs to. The plans themselves are folders."""

import os
from pathlib import Path, PureWindowsPath

from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.cases.submissions import Holder, holder_columns

FOLDER = "plans"
PROJECT = "project.json"


def holder_of_plan(register: Register, plan: str) -> Holder | None:
    row = register.row("SELECT case_id, review_file FROM plans WHERE id = ?", plan)
    if row is None:
        return None
    if row["case_id"] is None:
        return Path(os.fsdecode(row["review_file"]))
    return int(row["case_id"])


def link_plan(register: Register, plan: str, holder: Holder, who: Person) -> None:
    """A plan that already has its case stays there."""
    with register.writing():
        if holder_of_plan(register, plan) is None:
            register.insert("plans", id=plan, **holder_columns(holder))
            if isinstance(holder, int):
                note(register, holder, who, "plan", plan=plan)


def plans_of(register: Register, case_id: int) -> list[Path]:
    """The folders of a case's plans, oldest first."""
    rows = register.rows("SELECT id FROM plans WHERE case_id = ? ORDER BY rowid", case_id)
    folders = (register.folder / FOLDER / row["id"] for row in rows)
    return [folder for folder in folders if (folder / PROJECT).is_file()]


def keep_source(register: Register, plan: str, file: str, content: bytes) -> None:
    """Stores, as it was received, the drawing or the model that a plan is made from."""
    with register.writing():
        row = (plan, PureWindowsPath(file).name, register.keep(content))
        register.rows("INSERT OR REPLACE INTO plan_sources VALUES (?, ?, ?)", *row)


def share_sources(register: Register, plan: str, copy: str) -> None:
    rows = "SELECT ?, file, content FROM plan_sources WHERE plan = ?"
    register.rows(f"INSERT OR IGNORE INTO plan_sources {rows}", copy, plan)


def sources_of(register: Register, plan: str) -> dict[str, bytes]:
    """Each one's content, by its name."""
    rows = register.rows("SELECT file, content FROM plan_sources WHERE plan = ?", plan)
    return {row["file"]: register.kept(row["content"]) for row in rows}
