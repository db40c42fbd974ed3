PYTHON ?= python3
BIN := .venv/bin

.PHONY: examples lint quick test bench pango

examples: .venv/installed pango
	$(BIN)/preisblatt build >/dev/null
	$(BIN)/preisblatt notices tariffs/musterstadt.yaml tariffs/customers/musterstadt.csv \
		--on 2027-01-01 --date 2026-11-23 --replace
	$(BIN)/preisblatt site
	@printf '\n%s\n' 'Done. The warnings are expected (docs/examples.md). Open:'
	@printf '  %-14s %s\n' \
		'A price sheet' output/musterstadt/preisblatt-musterstadt-2027-01-01.pdf \
		'A letter' output/musterstadt/notices-2027-01-01/letters/000101.pdf \
		'The website' output/site/index.html

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

quick: lint pango
	$(BIN)/pytest --numprocesses auto --quiet -m 'not slow'

test: lint pango
	$(BIN)/pytest --numprocesses auto

bench: .venv/installed pango
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[bench]'
	$(BIN)/python -m compileall -q src
	$(BIN)/python -m benchmarks $(ONLY)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable .
	@touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev]'
	@touch .venv/installed $@

pango: .venv/installed
	@sh scripts/ensure-pango $(BIN)/python
