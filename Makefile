PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
READY := $(VENV)/.installed

.PHONY: demo test lint wheel-check bench schemas constraints clean

demo: $(READY)
	$(BIN)/relcli predict samples/bom.xlsx

test: $(READY)
	$(BIN)/pytest -q -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel-check: $(READY)
	$(BIN)/python .ci/check_wheel.py

bench: $(READY)
	$(BIN)/python benchmarks/speed.py

schemas: $(READY)
	for name in profile system-model pack results; do $(BIN)/relcli schema $$name -o docs/schemas/$$name.schema.json; done

constraints:
	$(PYTHON) -m venv --clear build/fresh
	build/fresh/bin/pip install --quiet --editable '.[dev]'
	{ head -n 1 constraints.txt; build/fresh/bin/pip freeze --exclude-editable; } > build/constraints.txt
	mv build/constraints.txt constraints.txt

clean:
	rm -rf $(VENV) build dist

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
