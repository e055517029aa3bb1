"""The history in words."""

from dictamen.base.text import Text, tr
from dictamen.cases.case import LABELS, STATES
from dictamen.cases.history import Event
from dictamen.report.wording import DECISION

_WORDS = {
    "opened": tr("Opened the case as {number}."),
    "received": tr("Received submission {position}: {file}."),
    "review_file": tr("Took in decisions from a review file: {count}."),
    "plan": tr("Started a plan in the editor."),
    "issued": tr("Issued letter {folio}, on submission {position}."),
    "joined": tr("Joined case {number} to this one."),
    "joined_to": tr("Joined this case to {number}."),
    "kept_apart": tr("Confirmed that it is none of the cases that resemble it."),
    "taken_in": tr(
        "Took it in from an earlier version. Submissions: {submissions}. Decisions: {decisions}."
    ),
    "restored": tr("Put back the backup {file}."),
    "folios": tr("Set the next folio to {folio}."),
    "password": tr("Changed the password of {login}."),
    "account_added": tr("Opened the account {login}: {role}."),
    "account_changed": tr("Changed the account {login}: {role}."),
    "settings": tr("Changed the office's rules or data ({view})."),
}
_UNPLACED = tr(
    "Decisions that may be of another project of the same name: {unplaced}. "
    "Of these, only the rejections keep their force."
)
HEAD, REVIEWER, CLOSED_ACCOUNT = tr("Head of the office"), tr("Reviewer"), tr("Closed account")


def worded(event: Event) -> Text:
    details = dict(event.details)
    if event.kind == "edited":
        old, new = (_value(details["field"], details[side]) for side in ("old", "new"))
        return Text.same("{f}: {a} → {b}").format(f=LABELS[details["field"]], a=old, b=new)
    if event.kind == "decided":
        counts = details["counts"].items()
        return Text.join(
            " · ", (Text.same("{d}: {n}").format(d=DECISION[kind], n=n) for kind, n in counts)
        )
    if event.kind == "code" and details["old"] == details["new"]:
        return tr("Applied the present version of {new}.").format(**details)
    if event.kind == "code":
        return tr("Changed the code from {old} to {new}.").format(**details)
    if "is_head" in details:
        details["role"] = role(details["is_head"], details.get("is_active", True))
    said = _WORDS[event.kind].format(**details)
    if details.get("unplaced"):
        return Text.join(" ", (said, _UNPLACED.format(**details)))
    return said


def role(is_head: bool, is_active: bool) -> Text:
    if not is_active:
        return CLOSED_ACCOUNT
    return HEAD if is_head else REVIEWER


def _value(field: str, value: str) -> Text:
    if field == "state":
        return STATES[value]
    return Text.same(value or "—")
