PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint generated installation benchmarks pictures

demo: .venv/installed
	$(BIN)/dictamen import examples/two-storey-house.dxf
	$(BIN)/dictamen check examples/two-storey-house.json --code ntcm-2020
	$(BIN)/dictamen report examples/two-storey-house.json --code ntcm-2020 -o out/house.pdf
	$(BIN)/dictamen report examples/two-storey-house.json --code ntcm-2020 --detail summary -o out/house-letter.pdf
	$(BIN)/dictamen report examples/merida-house.json --code merida -o out/merida.pdf
	$(BIN)/dictamen report examples/merida-house.json --code ntcm-2020 -o out/ntcm-2020.pdf
	$(BIN)/dictamen compare examples/merida-house.json --code ntcm-2020 --code merida -o out/comparison.html
	$(BIN)/dictamen report examples/merida-plans.json --code merida -o out/plans-merida.pdf
	$(BIN)/dictamen report examples/merida-plans.json --code ntcm-2020 -o out/plans-ntcm-2020.pdf
	$(BIN)/dictamen report examples/merida-understated.json --code merida -o out/understated.pdf

test: .venv/installed
	$(BIN)/python -m pytest -n auto

lint: .venv/installed node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

installation: .venv/installed
	$(BIN)/python scripts/check_installation.py

benchmarks: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[benchmarks]"
	$(BIN)/python -m benchmarks

pictures: .venv/installed
	$(BIN)/python -m scripts.pictures

# Rewrites the files that are derived from others. A test fails when one is stale.
generated: .venv/installed
	$(BIN)/python scripts/generate.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@

# Only `make lint` needs Node.js.
node_modules/.package-lock.json: package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund
