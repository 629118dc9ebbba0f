from pathlib import Path

import pytest

from relcli.safety.fmeca.analysis import fmeca
from tests.safety.worksheets import editing
from tests.support import write

BOM = """
    ref,category,type,fit,unit,role,stress,temp
    C1,capacitor,ceramic,10,psu,core,0.9,40
    R1,resistor,film,0,psu,feedback,,
    X1,other,,,io,,,
"""
COMMANDS = {
    "diagnostics": ("--test-interval", 720, "--auto-test-interval", 8),
    "fmeca": (),
    "derate": (),
    "spares": ("--repair-within", 4),
    "allocate": ("--min-mtbf", 1000),
}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_format_of_an_incomplete_result(cli, command):
    fmeca(write("bom.csv", BOM))
    with editing() as sheet:
        sheet.set("C1", "Short", severity="I", class_="dangerous", s=9, o=9, d=9, end_effect="<b>fire</b>")
    arguments = (command, "bom.csv", *COMMANDS[command])
    screen = cli(*arguments).out
    assert "INCOMPLETE" in screen
    assert "X1" in screen or command == "derate"
    assert max(map(len, screen.splitlines())) <= 80
    assert cli(*arguments, "-f", "json").json["complete"] is False
    for suffix in ("csv", "md", "xlsx", "html"):
        assert cli(*arguments, "-o", f"report.{suffix}").status == 0
    page = Path("report.html").read_text(encoding="utf-8")
    assert "INCOMPLETE" in page
    assert "<b>fire" not in page
