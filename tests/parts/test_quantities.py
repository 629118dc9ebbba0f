import pytest
from hypothesis import given
from hypothesis import strategies as st

from relcli.files.shipped import data_table
from relcli.parts.columns import column_specs
from relcli.parts.quantities import parse_quantity


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("4k7", "ohm", 4700),
        ("100R", "ohm", 100),
        ("R05", "ohm", 0.05),
        ("1meg", "ohm", 1e6),
        ("1M", "ohm", 1e6),
        ("1m", "ohm", 1e-3),
        ("１０ｋΩ", "ohm", 1e4),
        ("0,001uF", "F", 1e-9),
        ("0,1uF", "F", 1e-7),
        ("4.7 µF", "F", 4.7e-6),
        ("2n2", "F", 2.2e-9),
        ("10000PF", "F", 1e-8),
        ("32.768kHz", "Hz", 32_768),
        ("3V3", "V", 3.3),
        ("200MA", "A", 0.2),
        ("1/16W", "W", 0.0625),
        ("¼ W", "W", 0.25),
        ("10 years", "h", 87_600),
        ("−40 °C", "°C", -40),
        ("50%", "ratio", 0.5),
        ("4 Mbit", "bit", 4 * 2**20),
        ("2 KB", "bit", 16_384),
        ("1,234,567.5", "", 1_234_567.5),
        ("1.234.567,5", "", 1_234_567.5),
        ("1 234", "", 1234),
    ],
)
def test_numbers_as_engineers_write_them(text, unit, expected):
    assert parse_quantity(text, unit) == expected


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("10MF", "F"),
        ("5MW", "W"),
        ("10uF", "ohm"),
        ("1/0", ""),
        ("1e999", ""),
        ("nan", ""),
        ("", ""),
        ("9" * 10**6, ""),
    ],
    ids=lambda text: text[:10],
)
def test_what_is_unclear_is_refused(text, unit):
    with pytest.raises(ValueError, match="Write it like"):
        parse_quantity(text, unit)


def test_a_comma_before_three_digits_needs_the_files_decimal_mark():
    with pytest.raises(ValueError, match=r"4700 or 4\.700"):
        parse_quantity("4,700")
    assert (parse_quantity("4,700", "", "."), parse_quantity("4,700", "", ",")) == (4700, 4.7)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_is_read_back(number):
    assert parse_quantity(repr(number)) == number


def test_every_alias_stands_for_a_word_of_its_column():
    for row in data_table("parts/aliases").rows:
        spec = column_specs()[row["column"]]
        assert spec.choice(row["alias"]) == row["word"] in spec.choices
