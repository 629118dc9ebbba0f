import warnings

import matplotlib
import pytest
from defusedxml import ElementTree

from relcli.report.document import Chart
from relcli.report.pictures import picture
from tests.report.documents import HOSTILE

LINE = Chart("A line", lambda axes: axes.plot([1, 2], [1e6, 3e6]))


def texts(chart):
    root = ElementTree.fromstring(picture(chart, "svg"))
    return ["".join(text.itertext()) for text in root.iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.parametrize(("kind", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml")])
def test_a_chart_gives_the_same_bytes_whatever_the_users_settings(kind, start):
    first = picture(LINE, kind)
    with matplotlib.rc_context({"lines.linewidth": 9, "font.size": 30}):
        assert picture(LINE, kind) == first
    assert first.startswith(start)


def test_a_users_text_is_drawn_as_it_is():
    labels = [*HOSTILE, "$x$", "a\x00b"]
    drawn = texts(Chart("$5 to $6\x1b", lambda axes: axes.barh(labels, range(len(labels)))))
    assert {*HOSTILE, "$x$", "a b", "$5 to $6 "} <= set(drawn)


@pytest.mark.parametrize("kind", ["png", "svg"])
def test_missing_glyphs_give_no_warning(kind, caplog):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        picture(Chart("电源 전원 電源", lambda axes: axes.bar(["抵抗"], [1])), kind)
    assert not caught
    assert not [record for record in caplog.records if record.levelname == "WARNING"]


def test_ticks_are_plain_numbers():
    assert "2,000,000" in texts(LINE)
    assert {"−2,000", "2,000"} <= set(texts(Chart("", lambda axes: axes.plot([1, 2], [-3000, 3000]))))
    logarithmic = texts(Chart("", lambda axes: axes.loglog([1, 1e4], [1e-3, 1])))
    assert {"10,000", "0.001"} <= set(logarithmic)
    assert not [text for text in logarithmic if "$" in text]
