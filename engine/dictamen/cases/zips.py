"""Several files as one ZIP archive, in memory."""

import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import PureWindowsPath

from dictamen.base.files import safe_name
from dictamen.base.words import loosely


def zipped(files: Mapping[str, bytes]) -> bytes:
    """The same bytes for the same files, whenever it is made."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def unzipped(content: bytes) -> dict[str, bytes]:
    """The files of an archive that `zipped` made, less any whose name leads out of its folder."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if stays_inside(name)}


def stays_inside(name: str) -> bool:
    path = PureWindowsPath(name)
    return bool(path.parts) and not path.anchor and ".." not in path.parts and ":" not in name


def slug(name: str) -> str:
    """Safe as part of a file's name on any system."""
    return "-".join(re.findall("[a-z0-9]+", "-".join(map(loosely, name.split()))))[:48] or "x"


def plain_name(file: str) -> str:
    """A received file's name as any system can write it, with its ending."""
    name = PureWindowsPath(file)
    if not name.suffix:
        return safe_name(slug(name.name))
    return safe_name(f"{slug(name.stem)}.{slug(name.suffix)[:8]}")
