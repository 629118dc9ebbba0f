"""The file through which a BDD leaves the engine."""

import os
import tempfile
from pathlib import Path

import pytest

from relcli import InputError, fta
from relcli.system.logic import engine
from tests.support import write
from tests.system.models import close

TREE = "events: {a: 0.1, b: 0.2}\ngates: {top: {or: [a, b]}}"


@pytest.fixture
def on_disk(monkeypatch):
    """As on systems that have no files in memory. Gives the temporary folder, which doesn't exist yet."""
    monkeypatch.delattr(os, "memfd_create", raising=False)
    monkeypatch.setattr(tempfile, "tempdir", str(folder := Path("temporary").absolute()))
    return folder


@pytest.mark.skipif(not hasattr(os, "memfd_create"), reason="needs Linux")
def test_linux_needs_no_temporary_folder(monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", "missing")
    assert fta(write("t.yaml", TREE)).probability == close(0.28)


def test_a_folder_that_cannot_be_written_is_a_clear_error(on_disk):
    with pytest.raises(InputError, match=r"a temporary file can't be written.*TMPDIR"):
        fta(write("t.yaml", TREE))


def test_nothing_is_left_behind_even_if_interrupted(on_disk, monkeypatch):
    def interrupt(file):
        assert on_disk in file.parents
        raise KeyboardInterrupt

    on_disk.mkdir()
    assert fta(write("t.yaml", TREE)).probability == close(0.28)
    monkeypatch.setattr(engine, "_read", interrupt)
    with pytest.raises(KeyboardInterrupt):
        fta("t.yaml")
    assert not list(on_disk.iterdir())
