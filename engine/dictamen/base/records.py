"""A project, or one of its groups or rows, as its fields by name."""

from collections.abc import Mapping
from typing import Any

Record = Mapping[str, Any]
MutableRecord = dict[str, Any]
"""One that is being built or filled in."""
