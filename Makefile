PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: all test quick lint bench pins clean

all: $(READY)
	$(BIN)/lmstroke build

test: $(READY)
	$(BIN)/pytest -n auto

# The engine's own steps and its properties.
quick: $(READY)
	$(BIN)/pytest -n auto tests/extract tests/declare --ignore tests/extract/test_damage.py

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict pipeline
	$(BIN)/lint-imports

# SAMPLES names a folder of outside documents; benchmarks that need one are skipped without it.
bench: $(READY)
	$(BIN)/python -m tests.benchmarks $(if $(SAMPLES),--samples $(SAMPLES)) $(ONLY)

# Needs uv.
pins:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.txt

clean:
	rm -rf build .venv

$(READY): pyproject.toml requirements.txt
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("lmstroke needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@
