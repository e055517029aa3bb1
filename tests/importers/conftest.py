"""A drawing to draw on, and its import."""

import ezdxf
import pytest

import dictamen


@pytest.fixture
def document():
    return ezdxf.new()


@pytest.fixture
def space(document):
    return document.modelspace()


@pytest.fixture
def read(document, tmp_path):
    def read(**options):
        document.saveas(tmp_path / "plan.dxf")
        return dictamen.import_drawing(tmp_path / "plan.dxf", **{"units": "m", **options})

    return read
