"""CSV files as Excel saves them for Windows, for MS-DOS and for the Mac."""

import pytest

from dictamen.sheets.read import sheets_in

SPANISH = [
    "Muro;Mampostería;Dirección\nM1;B15;x",
    "Nivel;Elevación\nSótano;0",
    "MURO;ÁREA;DISEÑO\nM1;3;Mérida",
    "id;exterior\nM1;Sí",
    "id;nombre\nM1;Baño",
    "id;giro\nM1;90°",
]
WINDOWS = [
    "id;f’m (kgf/cm²)\nM1;20",
    "id;nombre\nM1;Planta\xa0alta",
    "id;nombre\nM1;Nivel\xa01",
    "id;nombre\nM1;PB–N1",
    "id;nombre\nM1;owner’s “house” — €5",
    "id;nombre\nM1;¡Ojo! ¿Aquí?",
]


def cells(text, encoding):
    (sheet,) = sheets_in(text.encode(encoding), "muros.csv")
    return sheet.rows


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac_roman"])
@pytest.mark.parametrize("text", SPANISH)
def test_accents_are_read_in_each_code_page(text, encoding):
    assert cells(text, encoding) == [line.split(";") for line in text.split("\n")]


@pytest.mark.parametrize("text", WINDOWS)
def test_the_signs_of_windows_are_not_taken_for_accents(text):
    assert cells(text, "cp1252") == [line.split(";") for line in text.split("\n")]
