PYTHON ?= python3
BIN := .venv/bin

TSC := .venv/node/node_modules/.bin/tsc

.PHONY: run test quick lint types bench browser

run: .venv/runtime.tried
	$(BIN)/topk app $(ARGS)

test: lint browser
	$(BIN)/pytest -n 2 --dist loadfile $(ARGS)

SLOW := browser commands hosts/site marking/test_contained.py \
	test_docs.py test_install.py test_parameters.py

quick: lint
	$(BIN)/pytest -n 2 --dist loadfile $(addprefix --ignore tests/,$(SLOW)) $(ARGS)

lint: .venv/dev.installed types
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/biome ci assets

# JSDoc types. TypeScript comes through npm, which only CI insists on.
ifneq ($(CI)$(shell command -v npm),)
types: $(TSC)
	$(TSC) --project jsconfig.json
else
types:
	@echo "npm is not installed, so JSDoc types are not checked."
endif

$(TSC): | $(BIN)/python
	npm install --silent --no-save --no-package-lock --prefix .venv/node typescript@5.9.3

bench: browser
	$(BIN)/python -m benchmarks.engine
	$(BIN)/python -m benchmarks.search
	$(BIN)/python -m benchmarks.commands
	$(BIN)/python -m benchmarks.slides
	$(BIN)/python -m benchmarks.reader
	$(BIN)/python -m benchmarks.experiments
	$(BIN)/python -m benchmarks.player
	$(BIN)/python -m benchmarks.guide
	$(BIN)/python -m benchmarks.site
	$(BIN)/python -m benchmarks.trees
	$(BIN)/python -m benchmarks.coding
	$(BIN)/python -m benchmarks.classroom

# Use the Chromium on PATH. If there is none, install Playwright's, or else Debian's.
browser: .venv/dev.installed
	$(BIN)/topk runtime
	@command -v chromium || command -v chromium-browser || command -v google-chrome \
		|| $(BIN)/playwright install chromium \
		|| (apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or newer is needed. Name one: make run PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/app.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/runtime.tried: .venv/app.installed
	$(BIN)/topk runtime || echo "The app starts without it. Only the Code page's Check needs it."
	touch $@

.venv/dev.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@ .venv/app.installed
