PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench browser

run: .venv/app.installed
	$(BIN)/topk app $(ARGS)

test: lint browser
	$(BIN)/pytest -n 2 --dist loadfile $(ARGS)

lint: .venv/dev.installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/biome ci assets

bench: browser
	$(BIN)/python -m benchmarks.engine
	$(BIN)/python -m benchmarks.reader
	$(BIN)/python -m benchmarks.experiments
	$(BIN)/python -m benchmarks.player
	$(BIN)/python -m benchmarks.guide
	$(BIN)/python -m benchmarks.classroom

# Use the Chromium on PATH. If there is none, install Playwright's, or else Debian's.
browser: .venv/dev.installed
	@command -v chromium || command -v chromium-browser || command -v google-chrome \
		|| $(BIN)/playwright install chromium \
		|| (apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or newer is needed. Name one: make run PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/app.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/dev.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@ .venv/app.installed
