"""What must hold of any BOM."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import relcli
from relcli.files.shipped import data_table
from relcli.parts.columns import column_specs
from relcli.parts.vocabulary import environment_names, types_by_category

ORDINARY = "resistor capacitor inductor transformer diode transistor thyristor opto crystal relay switch connector"
KINDS = [(category, kind) for category in ORDINARY.split() for kind in ("", *types_by_category()[category])]
KINDS += [("ic", kind) for kind in ("", "linear", "logic", "memory", "microprocessor", "fpga")]
EVERY_KIND = [(category, kind) for category, kinds in types_by_category().items() for kind in ("", *kinds)]
SHARED_COLUMNS = [row["name"] for row in data_table("parts/columns/core").rows]
ANCHOR = {"unit": "", "category": "fuse", "type": "", "quantity": 1, "temp": 40, "stress": 0.5}

methods = st.sampled_from(["217f", "217f-count", "sr332"])
conditions = st.fixed_dictionaries(
    {
        "method": methods,
        "environment": st.sampled_from(list(environment_names())),
        "quality": st.sampled_from(["commercial", "military", "space"]),
    }
)
lines = st.builds(
    lambda kind, **cells: {"category": kind[0], "type": kind[1], **cells},
    st.sampled_from(KINDS),
    unit=st.sampled_from(["", "a", "a/b", "a/b/c", "d"]),
    quantity=st.integers(1, 50),
    temp=st.integers(20, 80),
    stress=st.integers(1, 9).map(lambda tenths: tenths / 10),
)
boms = st.lists(lines, max_size=12).map(lambda rows: [ANCHOR, *rows])
in_one_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


def as_csv(rows, name="bom.csv", encoding="utf-8", **dialect):
    with Path(name).open("w", newline="", encoding=encoding) as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)), **dialect)
        writer.writeheader()
        writer.writerows(rows)
    return name


def as_workbook(rows):
    with xlsxwriter.Workbook("bom.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, list(ANCHOR))
        for number, row in enumerate(rows, 1):
            sheet.write_row(number, 0, [row[key] for key in ANCHOR])
    return "bom.xlsx"


@in_one_folder
@given(boms, conditions, st.randoms(use_true_random=False))
def test_row_order_changes_no_result(rows, options, chance):
    first = relcli.predict(as_csv(rows), **options)
    second = relcli.predict(as_csv(chance.sample(rows, len(rows))), **options)
    assert (second.fit, *second.mtbf_range_h) == pytest.approx((first.fit, *first.mtbf_range_h), rel=1e-9)


@in_one_folder
@given(boms, conditions)
def test_splitting_lines_changes_no_result(rows, options):
    halves = [row | {"quantity": count} for row in rows for count in (1, row["quantity"] - 1) if count]
    whole, split = (relcli.predict(as_csv(bom), **options) for bom in (rows, halves))
    assert split.fit == pytest.approx(whole.fit, rel=1e-12)


@in_one_folder
@given(boms, conditions)
def test_the_files_format_changes_no_result(rows, options):
    with_commas = [row | {"stress": str(row["stress"]).replace(".", ",")} for row in rows]
    files = [
        as_csv(rows),
        as_csv(rows, "bom.tsv", "utf-16", delimiter="\t"),
        as_csv(with_commas, "bom.txt", "cp1252", delimiter=";"),
        as_workbook(rows),
    ]
    assert len({relcli.predict(file, **options).fit for file in files}) == 1


@in_one_folder
@given(boms, conditions, st.integers(1, 4), st.integers(1, 4))
def test_parts_add_up_to_units_and_system(rows, options, outer, inner):
    rows = [*rows, ANCHOR | {"unit": "a/b"}]
    profile = {"units": {"a": {"quantity": outer}, "a/b": {"quantity": inner}}}
    prediction = relcli.predict(as_csv(rows), profile=profile, **options)
    own = prediction.parts.groupby("unit")["fit"].sum().reindex(["", "a", "a/b", "a/b/c", "d"], fill_value=0)
    b = own["a/b"] + own["a/b/c"]
    a = own["a"] + inner * b
    units = prediction.units.set_index("name")["fit"]
    assert (units["a/b"], units["a"], prediction.fit) == pytest.approx((b, a, own[""] + own["d"] + outer * a))


@in_one_folder
@given(conditions, st.integers(25, 80), st.integers(1, 40), st.integers(1, 99), st.integers(1, 50))
def test_no_rate_falls_as_temperature_or_stress_rises(options, temperature, warming, percent, more):
    """Motors are left out: the handbook's bearings last longest near 35 °C."""
    bom = as_csv([{"category": category, "type": kind} for category, kind in KINDS])

    def rates(celsius, stress):
        return relcli.predict(bom, temperature=celsius, stress=stress / 100, **options).parts["fit"].to_numpy()

    base = rates(temperature, percent)
    assert np.isfinite(base).mean() > 0.9
    for harsher in (rates(temperature + warming, percent), rates(temperature, min(percent + more, 100))):
        assert [KINDS[line] for line in np.flatnonzero(harsher < base * (1 - 1e-12))] == []


def cells_of(spec):
    if spec.choices:
        return st.sampled_from(spec.choices)
    low, high = max(spec.minimum, -1e15), min(spec.maximum, 1e15)
    return st.integers(math.ceil(low), int(high)) if spec.kind == "integer" else st.floats(low, high)


MODEL_INPUTS = {
    name: cells_of(spec)
    for name, spec in column_specs().items()
    if spec.kind != "text" and name not in ("quantity", "category", "type", "fit", "fpmh", "mtbf")
}
some_inputs = st.lists(st.sampled_from(list(MODEL_INPUTS)), max_size=12, unique=True).flatmap(
    lambda names: st.fixed_dictionaries({name: MODEL_INPUTS[name] for name in names})
)


@settings(in_one_folder, max_examples=15)
@given(methods, some_inputs)
def test_no_rate_is_negative_or_nan_whatever_valid_inputs_a_part_has(method, cells):
    rows = [{"category": category, "type": kind, **cells} for category, kind in EVERY_KIND]
    prediction = relcli.predict(as_csv([{"category": "fuse"}, *rows]), method=method)
    rated = prediction.parts.query("status == 'rated'")
    assert ((rated["fit"] >= 0) & np.isfinite(rated["fit"])).all()
    assert prediction.parts.query("status == 'unrated'")["notes"].map(len).all()
    low, high = prediction.mtbf_range_h
    assert low <= prediction.mtbf_h * (1 + 1e-9)
    assert high is None or high >= prediction.mtbf_h * (1 - 1e-9)


ENGINEERING_TEXT = st.text("0123456789 .,;:/-+*%()[]RrKkMmµunpFVWΩeEDNP\"'\n\t", max_size=16)


@settings(in_one_folder, max_examples=150)
@given(st.sampled_from(SHARED_COLUMNS), st.text(max_size=30) | ENGINEERING_TEXT)
def test_any_cell_text_gives_a_result_or_a_located_error(cli, column, text):
    line = {"ref": "C1", "category": "capacitor", "value": "1uF", "quantity": 1}
    as_csv([line | {"ref": "C2"}, line | {column: text}])
    run = cli("predict", "bom.csv", "--format", "json")
    assert run.status in (0, 2)
    assert run.json["fit"] > 0 if run.status == 0 else "error: bom.csv" in run.err
