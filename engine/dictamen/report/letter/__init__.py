"""The letter of observations: what the designer is told, and where in the building."""

from dictamen.report.letter.correspondence import EarlierLetter, Issue, Stated, is_draft, stated
from dictamen.report.letter.oficio import letter

__all__ = ["EarlierLetter", "Issue", "Stated", "is_draft", "letter", "stated"]
