"""A file or a folder to its sheets. A file is known by its content, not by its name."""

from collections.abc import Iterable
from pathlib import Path

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import is_workbook, read_bytes, system_says
from dictamen.base.text import tr
from dictamen.sheets.code_pages import decode_sheet
from dictamen.sheets.csvfile import read_csv
from dictamen.sheets.sheet import Sheet

CSV_SUFFIXES = (".csv", ".tsv", ".txt")


def read_sheets(path: Path) -> list[Sheet]:
    """The sheets of a workbook, of a CSV file, or of the CSV files in a folder."""
    files = csv_files(path) if path.is_dir() else [path]
    return [sheet for file in files for sheet in sheets_in(read_bytes(file), str(file))]


def sheets_in(content: bytes, file: str) -> list[Sheet]:
    if not is_workbook(content):
        return [read_csv(decode_sheet(content, file), file)]
    from dictamen.sheets.workbook import read_workbook

    return read_workbook(content, file)


def csv_files(folder: Path) -> list[Path]:
    """A folder's CSV files, without the hidden and lock files that programs leave beside them."""
    try:
        files = sorted(_visible(folder.iterdir()))
        size = sum(file.stat().st_size for file in files)
    except OSError as error:
        cause = tr("The folder cannot be read ({e}).")
        raise InputError(Problem(cause.format(e=system_says(error)), file=str(folder))) from None
    if not files:
        cause = tr("The folder has no CSV files.")
        remedy = tr("Name the file itself.")
        raise InputError(Problem(cause, remedy, str(folder)))
    if len(files) > limits.SHEETS:
        what = tr("The number of CSV files")
        raise limits.past_limit(what, str(limits.SHEETS), str(folder))
    if size > limits.FILE_MB * limits.MEGABYTE:
        what = tr("The size of the CSV files")
        raise limits.past_limit(what, f"{limits.FILE_MB} MB", str(folder))
    return files


def _visible(paths: Iterable[Path]) -> Iterable[Path]:
    for path in paths:
        hidden = path.name.startswith((".", "~$"))
        if path.suffix.lower() in CSV_SUFFIXES and not hidden and path.is_file():
            yield path
