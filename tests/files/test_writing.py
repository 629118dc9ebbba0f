import errno
import os
from pathlib import Path

import pytest

from relcli import InputError
from relcli.files.source import read_source
from relcli.files.writing import write_file
from tests.support import write


def test_an_input_is_never_overwritten_under_any_name():
    bom = read_source(write("bom.csv", "ref\nR1\n"))
    Path("link.csv").symlink_to("bom.csv")
    for name in ("bom.csv", "./bom.csv", "link.csv"):
        with pytest.raises(InputError, match="is an input"):
            write_file(name, b"x", [bom.file])
    assert Path("bom.csv").read_text() == "ref\nR1\n"


@pytest.mark.parametrize(
    ("failure", "raised", "words"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), InputError, "Free some space"),
        (PermissionError(errno.EACCES, "Permission denied"), InputError, "Close it in any program"),
        (KeyboardInterrupt("stopped"), KeyboardInterrupt, "stopped"),
    ],
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(monkeypatch, failure, raised, words):
    def fail(_):
        raise failure

    write("report.json", "old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised, match=words):
        write_file("report.json", b"new")
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"report.json": "old"}


def test_a_missing_folder_and_a_folder_as_target_are_explained():
    Path("folder").mkdir()
    with pytest.raises(InputError, match="Create its folder"):
        write_file("absent/report.json", b"x")
    with pytest.raises(InputError, match="not a folder"):
        write_file("folder", b"x")


def test_a_missing_input_gets_the_nearest_name():
    write("board.csv", "x")
    with pytest.raises(InputError, match=r"Did you mean 'board\.csv'"):
        read_source("baord.csv")
