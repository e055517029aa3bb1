"""Word files, whichever program saved the template and whichever pandoc the machine has."""

import io
import os
import subprocess
import sys
import zipfile

import pytest

from dictamen.document.model import Paragraph
from dictamen.document.ooxml import zipped
from dictamen.document.word_template import WordTemplate
from dictamen.report.letter_template import starter_template


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.mark.parametrize("target", [b'"word/document2.xml"', b'"/word/document2.xml"'])
def test_a_template_may_give_its_main_part_another_name(target):
    renamed = {
        name.replace("document.xml", "document2.xml"): xml.replace(
            b'"word/document.xml"', target
        ).replace(b"/word/document.xml", b"/word/document2.xml")
        for name, xml in parts(starter_template("es")).items()
    }
    template = WordTemplate.read(zipped(renamed.items()), "oficio.docx")

    class Values(dict):
        def __contains__(self, name):
            return True

        def __missing__(self, name):
            return "Valor"

    filled = parts(template.fill(Values(), ["observaciones"], [Paragraph("Muro M7")], "es"))
    assert b"Muro M7" in filled["word/document2.xml"]
    assert not any(b"{{" in xml for xml in filled.values())


@pytest.mark.skipif(os.name != "posix", reason="the other pandoc is a shell script")
def test_a_newer_pandoc_on_the_machine_is_left_alone(tmp_path):
    newer = tmp_path / "pandoc"
    newer.write_text('#!/bin/sh\n[ "$1" = --version ] && echo "pandoc 99.0" || exit 64\n')
    newer.chmod(0o755)
    program = (
        "from dictamen.report.letter_template import starter_template as t; print(t('es')[:2])"
    )
    paths = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "PYTHONPATH": os.pathsep.join(sys.path)}
    run = subprocess.run(
        [sys.executable, "-c", program], env=os.environ | paths, capture_output=True
    )
    assert run.stdout.strip() == b"b'PK'", run.stderr
