"""The release number. Raise it when a result can change, or `batch` will keep the old ones.

Archive the last one then, with `scripts/archive_release.py`.
"""

VERSION = "0.3.0"
