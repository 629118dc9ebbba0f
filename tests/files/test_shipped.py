import pytest

from relcli.files.shipped import data_names, data_table


@pytest.mark.parametrize("name", data_names())
def test_every_table_has_a_source_a_status_and_named_columns(name):
    table = data_table(name)
    assert all(table.about.get(key) for key in ("title", "source", "status"))
    assert all(table.columns)
    assert len(set(table.columns)) == len(table.columns)
    assert table.rows


def test_no_column_is_defined_twice():
    names = [row["name"] for table in data_names("parts/columns") for row in data_table(table).rows]
    assert sorted(names) == sorted(set(names))
