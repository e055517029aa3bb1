"""What would clear a finding."""

from dictamen.base.text import tr
from dictamen.document.model import strong
from dictamen.evaluate.causes import ERROR, MISSING_DATA, OUT_OF_SCOPE

LEAD = strong(tr("Remedy. "))
REMEDIES = {
    OUT_OF_SCOPE: tr(
        "Change the design so that the clause applies, or justify it by other means to the "
        "reviewer's satisfaction."
    ),
    MISSING_DATA: tr("Add these data to the project."),
    ERROR: tr("Check the data. If they are right, the rule needs mending."),
}
BY_OTHERS = tr("The changes of the other observations mend it.")
OTHER_WAYS = tr("Subject to a new check, these also serve: {ways}.")
