import math

import openpyxl
import pytest

from relcli import InputError
from relcli.life.laws import TEMP
from relcli.life.reading import read_life_data
from tests.support import write

INF = math.inf


def rows_of(text, **options):
    data = read_life_data(write("data.csv", text), **options)
    return list(zip(data.lower.tolist(), data.upper.tolist(), data.count.tolist(), strict=True))


@pytest.mark.parametrize(
    "text",
    [
        "time,status,count\n1.5,failed,2\n48,suspended,1\n",
        "Test 7\n\nTime (h);State;Qty\n1,5;F;2\n48;S;1\n",
        "hours,event\n1.5,1\n1.5,1\n48,0\n",
        "time,censored\n1.5,0\n1.5,no\n48,TRUE\n",
        "time,suspended\n1.5,\n1.5,\n48,x\n",
        "time,failures,suspensions\n1.5,2,\n48,0,1\n",
        "time,failed,suspended\n1.5,2,0\n48,0,1\n",
        "time,status\n90 min,Failure\n1.5 h,FAIL\n2 days,right-censored\n",
        "start,end\n1.5,1.5\n1.5,1.5\n48,\n",
        "1.5\n48+\n1.5\n",
        "Bearing life\n1.5\n>48\n1.5\n",
    ],
)
def test_layouts_of_the_same_data(text):
    assert rows_of(text) == [(1.5, 1.5, 2), (48, INF, 1)]


@pytest.mark.parametrize(
    "text",
    [
        "start,end,count\n0,10,3\n10,20,2\n20,inf,5\n",
        "from,to,failures,removed\n0,10,3,0\n10,20,2,5\n",
        "time,count\n0 to 10,3\n10-20,2\n20+,5\n",
        "time,failures,suspensions\n0~10,3,\n10~20,2,5\n",
        "last inspected,time,status,count\n0,10,interval,3\n10,20,F,2\n20,20,S,5\n",
    ],
)
def test_layouts_of_grouped_data(text):
    assert rows_of(text) == [(0, 10, 3), (10, 20, 2), (20, INF, 5)]


@pytest.mark.parametrize("text", ["start,end\n,10\n", "time\n<10\n", "time,status\n10,left\n"])
def test_a_unit_that_was_found_failed(text):
    assert rows_of(text) == [(-INF, 10, 1)]


def test_a_workbook_with_only_a_list():
    book = openpyxl.Workbook()
    for row, time in enumerate([30, 1.234, 20], start=2):
        book.active.cell(row, 3, time)
    book.save("times.xlsx")
    assert read_life_data("times.xlsx").lower.tolist() == [1.234, 20, 30]


def test_times_stay_in_the_unit_of_the_header():
    assert rows_of("time (days)\n2\n72 h\n5k\n") == [(2, 2, 1), (3, 3, 1), (5000, 5000, 1)]


@pytest.mark.parametrize(("header", "cell"), [("Temperature", "100 °C"), ("temp (K)", "373.15"), ("temp [°F]", "212")])
def test_temperature_scales(header, cell):
    data = read_life_data(write("data.csv", f"time,{header}\n5,{cell}\n"), [TEMP])
    assert data.conditions["temp"].tolist() == pytest.approx([100])


def test_every_bad_cell_is_reported_once():
    with pytest.raises(InputError) as error:
        rows_of("time,status,count\n-1,failed,1\nsoon,maybe,1\n,F,1.5\nnan,S,\n9-3,F,1\n")
    places = [(problem.row, problem.column) for problem in error.value.problems]
    assert places == [
        *((2, "time"), (3, "time"), (3, "status"), (4, "time"), (4, "count")),
        *((5, "time"), (5, "count"), (6, "time")),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,censor\n5,1\n", "to say which 1 means"),
        ("time,failures\n5,3\n", "doesn't say when"),
        ("start,end,status\n5,9,S\n", "a suspension has one time"),
        ("start,end,status\n5,,F\n", "a failure needs an end time"),
        ("status,count\nF,1\n", "no column of times"),
        ("time,count\n5,0\n", "add up to 0"),
        ("time,status\n", "no rows"),
        ("tme,stat\n5,F\n", "no header row"),
    ],
)
def test_what_could_be_misread_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        rows_of(text)


def test_an_unknown_column_is_not_passed_over_in_silence():
    data = read_life_data(write("data.csv", "serial,time,stauts\nA1,5,S\n"))
    assert data.warnings == ("data.csv: this column is not used: 'stauts'.",)
