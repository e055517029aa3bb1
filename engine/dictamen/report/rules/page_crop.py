"""A part of a norm's page as a picture of a document."""

import base64
import struct
from dataclasses import dataclass

from dictamen.document.charts import svg_of
from dictamen.document.style import PAGE_WIDTH


@dataclass(frozen=True, slots=True)
class PageCrop:
    png: bytes

    @property
    def size(self) -> tuple[int, int]:
        width, height = struct.unpack_from(">II", self.png, 16)
        return PAGE_WIDTH, max(round(height * PAGE_WIDTH / width), 1)

    def svg(self, lang: str) -> str:
        width, height = self.size
        source = f"data:image/png;base64,{base64.b64encode(self.png).decode()}"
        return svg_of(self.size, f'<image width="{width}" height="{height}" href="{source}"/>')
