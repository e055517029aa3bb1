"""The names, flags, routes and JSON fields of release 0.2.0, which recorded them itself."""

import json

import pytest

from interface_for_tests import (
    COMMANDS,
    RELEASED,
    fields_printed,
    lay_out_inputs,
    public_names,
    routes,
)
from surface_for_tests import flags

OFFERED = json.loads((RELEASED / "0.2.0/interface.json").read_bytes())


@pytest.fixture(autouse=True)
def inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(lay_out_inputs(tmp_path))


def lost(part, offered_now):
    assert OFFERED[part]
    return sorted(set(OFFERED[part]) - offered_now)


def test_the_public_names_arguments_and_defaults_remain():
    assert lost("python", public_names()) == []


def test_the_commands_and_flags_remain():
    assert lost("flags", flags()) == []


@pytest.mark.parametrize("command", COMMANDS)
def test_the_json_fields_remain(command):
    assert lost(command, fields_printed(command)) == []


def test_the_routes_and_their_fields_remain():
    assert lost("routes", routes()) == []
