"""The faces of a DWG's multilines. ezdwg does not decode their styles, so their bits are read here.

A style's record ends with the angles of its two caps, the number of its lines, and each line's
offset, colour and linetype. The angles are nearly always right angles, and mark where that begins.
"""

import math
import struct
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from ezdwg import raw

Point = tuple[float, float]

_TOP, _BOTTOM = 0, 2
_TRUE_COLOURS_SINCE, _LINETYPE_HANDLES_SINCE = "AC1018", "AC1032"


def _bits(content: bytes) -> str:
    return "".join(f"{byte:08b}" for byte in content)


_SQUARE_CAPS = ("00" + _bits(struct.pack("<d", math.pi / 2))) * 2


def style_offsets(path: str, handles: list[int]) -> dict[int, list[float]]:
    """The offsets of the lines of each multiline style, or none if they cannot be read."""
    if not handles:
        return {}
    version = raw.detect_version(path)
    records = raw.read_object_records_by_handle(path, handles)
    return {record[0]: offsets_in(bytes(record[4]), version) for record in records}


def offsets_in(record: bytes, version: str) -> list[float]:
    """The offsets in a style's record. Most numbers start with two bits that tell their size."""
    _, found, rest = _bits(record).partition(_SQUARE_CAPS)

    def take(count: int) -> int:
        nonlocal rest
        if len(rest) < count:
            raise EOFError
        taken, rest = rest[:count], rest[count:]
        return int(taken or "0", 2)

    def skip_integer(full_size: int) -> None:
        take((full_size, 8, 0, 0)[take(2)])

    def real() -> float:
        if code := take(2):
            return float(code == 1)
        return float(struct.unpack("<d", take(64).to_bytes(8, "big"))[0])

    offsets = []
    try:
        for _ in range(take(8) if found else 0):
            offsets.append(real())
            skip_integer(16)  # The colour's index.
            if version >= _TRUE_COLOURS_SINCE:
                skip_integer(32)
                if take(8):  # A colour from a book, whose name may follow.
                    return []
            if version < _LINETYPE_HANDLES_SINCE:
                skip_integer(16)
    except EOFError:
        return []
    return offsets


def multiline_faces(
    dxf: Mapping[str, Any], offsets: Sequence[float]
) -> Iterator[tuple[Point, Point]]:
    """The ends of each straight stretch of each of a multiline's lines."""
    on_the_points = {_TOP: max(offsets), _BOTTOM: min(offsets)}.get(dxf["justification"], 0)
    vertices = list(
        zip(dxf["points"], dxf["vertex_directions"], dxf["miter_directions"], strict=True)
    )
    for offset in offsets:
        points = []
        for point, along, mitre in vertices:
            sine = (along[0] * mitre[1] - along[1] * mitre[0]) or 1
            reach = (offset - on_the_points) * dxf["scale"] / sine
            points.append((point[0] + mitre[0] * reach, point[1] + mitre[1] * reach))
        yield from pairwise(points + (points[:1] if dxf["closed"] else []))
