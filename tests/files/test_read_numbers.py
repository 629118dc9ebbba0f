import numpy as np
import pytest

from relcli.parts.cells import parse_cells
from relcli.parts.columns import column_spec
from relcli.parts.labels import Labels


@pytest.mark.parametrize(
    ("column", "mark", "expected"),
    [
        ("capacitance", None, {"4.7µF": 4.7e-6, "3.3 nF": 3.3e-9, "4n7": 4.7e-9, "1e-6": 1e-6, "1.2.3nF": np.nan}),
        ("power", None, {"0.25": 0.25, "62.5 mW": 0.0625, "1/4W": 0.25, "-1 W": np.nan, "2 V": np.nan, "": np.nan}),
        ("temp", ",", {"-40,5 °C": -40.5, "85C": 85}),
        ("mtbf", ",", {"1.250 h": 1250, "2,5 years": 21900}),
        ("stress", None, {"50%": 0.5, "0.25": 0.25}),
        ("bits", None, {"64K": 65536, "1 Mbit": 2**20}),
    ],
)
def test_a_column_of_numbers_with_units(column, mark, expected):
    numbers, faults = parse_cells(Labels.of(list(expected)), column_spec(column), mark)
    np.testing.assert_array_equal(numbers, list(expected.values()))
    assert faults.given.tolist() == [bool(text) and np.isnan(number) for text, number in expected.items()]
