import json
import shutil

import jsonschema
import pytest

from relcli.files.yaml_file import read_yaml
from tests.support import ROOT, SAMPLES, write

RUNS = {
    "predict": ["samples/bom.xlsx", "samples/psd/psd.csv --method sr332", "samples/derating/regulator.csv"],
    "explain": ["samples/bom.xlsx U1"],
    "compare": ["samples/bom.xlsx --methods 217f,217f-count,sr332"],
    "check": ["samples/psd/psd.csv", "samples/system/reactor.yaml --min-mtbf 1"],
    "diff": ["samples/bom.xlsx samples/bom_rev_b.csv"],
    "sweep": ["samples/bom.xlsx --over quality"],
    "diagnostics": ["samples/do_module/do_module.csv"],
    "fmeca": ["samples/bom.xlsx"],
    "derate": ["samples/derating/regulator.csv"],
    "spares": ["samples/psd/psd.csv", "--mtbf 1000 --mttr 2"],
    "allocate": ["samples/psd/psd.csv"],
    "system": ["samples/system/reactor.yaml", "samples/system/pumps.yaml --simulate --runs 200"],
    "fta": ["samples/fault_tree/motor.yaml"],
    "life-fit": ["samples/life/life_test.csv --dist weibull"],
    "life-mtbf": ["--hours 1000 --failures 0"],
}


def validator(cli, name):
    schema = cli("schema", name).json
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def faults(checker, instance):
    return [f"{error.json_path}: {error.message[:200]}" for error in checker.iter_errors(instance)]


@pytest.mark.parametrize(("name", "arguments"), [(name, run) for name, runs in RUNS.items() for run in runs])
def test_a_result_fits_its_schema(cli, name, arguments):
    shutil.copytree(SAMPLES, "samples")
    result = cli(*name.split("-"), *arguments.split(), "--format", "json").json
    checker = validator(cli, name)
    assert faults(checker, result) == []
    assert faults(checker, {key: result[key] for key in ("schema", "provenance")})


@pytest.mark.parametrize(
    ("name", "pattern"), [("profile", "**/relcli.yaml"), ("system-model", "system/*.yaml"), ("pack", "pack/pack.yaml")]
)
def test_the_samples_fit_the_schemas_of_inputs(cli, name, pattern):
    checker = validator(cli, name)
    files = sorted(SAMPLES.glob(pattern))
    assert files
    assert [fault for file in files for fault in faults(checker, read_yaml(file).data)] == []


def test_the_profiles_schema_takes_units_and_catches_slips(cli):
    checker = validator(cli, "profile")
    assert faults(checker, read_yaml(write("a.yaml", "mission_time: 10 years\n217plus: {year: 2005}")).data) == []
    assert len(faults(checker, {"temprature": 40, "environment": "XX"})) == 2


@pytest.mark.parametrize("file", sorted((ROOT / "docs" / "schemas").iterdir()), ids=lambda file: file.name)
def test_the_published_schemas_are_current(cli, file):
    """`make schemas` writes them again."""
    assert json.loads(file.read_text()) == cli("schema", file.name.removesuffix(".schema.json")).json
