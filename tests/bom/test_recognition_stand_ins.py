"""Lines that differ only in their figures are recognised once, and get what each would get if read in full."""

import random

import pytest

from relcli.bom.recognition import lines, stand_ins
from relcli.bom.recognition.findings import FIGURE_COLUMNS
from tests.bom.recognised import recognised, recognised_lines
from tests.support import write

COLUMNS = ("category", "type", "style", "pins", "bits", "chip_size", "dielectric", "rated_temp", *FIGURE_COLUMNS)
WORDS = """#.#k #K# #.###K #R #m #uF #,#uF #.#nF #pF #n# #u #p #uH #MHz #V #.#V #V# #A #mA #W #mW 1/#W # ##
    #.# 0# #% #Mbit #x# #K #P 104 0603 1206 485 50 OHM ohm nF V A W x C pins bit @ to no. RS SOIC SOT-23
    QFN RES CAP diode MOSFET connector inductor crystal SRAM MCU fuse X7R 电容 4.7µF Ω LM with RC0603FR-07#K#L"""
NUMBERS = """RC0603FR-07#K#L RC0603FR-07#RL RC0#FR-#KL GRM188R71H#KA# CL10B#KB8NNNC C0805C#K5RAC# ERJ-3EKF#V
    CRCW0603#FKEA EEE-FK1E#P 25YXJ#M5X11 CSTCE#M#V 0603WAF#T5E #YD106KAT2A WSL2512R#FEA W25Q#JV 24LC# LM# HX-#"""


def _made_up(chance):
    def filled(template):
        first, *rest = template.split("#")
        return first + "".join(f"{chance.randrange(10 ** chance.randint(1, 4))}{piece}" for piece in rest)

    def text(most):
        words = chance.choices(WORDS.split(), k=chance.randint(0, most))
        return chance.choice([" ", " ", ", ", "/"]).join(map(filled, words))

    number = filled(chance.choice(NUMBERS.split())) if chance.random() < 0.5 else ""
    return {"ref": chance.choice("RCLDQUJY"), "value": text(2), "description": text(6), "mpn": number}


def _results(records):
    return [
        ([(line[name], line.origin(name), line.evidence(name)) for name in COLUMNS], line.notes)
        for line in recognised_lines(records)
    ]


def test_stand_ins_change_no_result(monkeypatch):
    chance = random.Random(1)
    records = [_made_up(chance) for _ in range(800)]
    masked = _results(records)
    monkeypatch.setattr(stand_ins, "_free_spans", lambda *_: ())
    monkeypatch.setattr(stand_ins, "_scheme_spans", lambda *_: ())
    for record, found, expected in zip(records, masked, _results(records), strict=True):
        assert found == expected, record


def test_a_line_gets_alone_what_it_gets_among_others():
    chance = random.Random(2)
    records = [_made_up(chance) | chance.choice([{}, {"category": "resistor"}]) for _ in range(40)]
    assert _results(records) == [_results([record])[0] for record in records]


@pytest.mark.parametrize(
    "cells",
    [
        {"value": "5.{n}k", "mpn": "HX-{n}", "description": "part {n}"},
        {"value": "5{n}e-1", "mpn": "RC0603-{n}"},
        {"description": "RES 5.{n}K OHM 1% 0603 no. {n}"},
        {"description": "Resistor 5.{n} kohm, max 50 V"},
        {"value": "5.{n}k 1% 0.25W"},
        {"mpn": "RC0603FR-075K{n}L"},
    ],
)
def test_lines_that_differ_only_in_figures_are_recognised_once(monkeypatch, cells):
    calls = []
    real = lines.recognise
    monkeypatch.setattr(lines, "recognise", lambda *arguments: calls.append(1) or real(*arguments))
    serials = range(7100, 7300)
    stated = {"category": "resistor", "type": "film"}
    found = recognised_lines([stated | {name: text.format(n=n) for name, text in cells.items()} for n in serials])
    assert [line["resistance"] for line in found] == pytest.approx([5000 + n / 10 for n in serials])
    assert len(calls) == 1


def test_a_users_rule_sees_the_digits_that_it_names():
    write("rules.yaml", "rules:\n  - {part: module, words: 24V brick, numbers: RC0603FR-0747K*}\n")
    cells = [{"description": "24V brick"}, {"description": "12V brick"}, {"mpn": "RC0603FR-0747KL"}]
    assert [recognised({"rules": "rules.yaml"}, **line).kind for line in cells] == ["module", "", "module"]
