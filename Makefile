PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
# The folder of the texts to learn from: see docs/data.md.
TEXTS ?= "$$($(BIN)/python -m eval.data texts)"
NODE_PORT ?= 9200
NODE_DIR ?= build/node

.PHONY: eval results test test-integrations lint docs model lexicon terms dictionaries plugins test-plugins node

eval: $(VENV)/.base ## The experiment. Pass options as ARGS="--collection num".
	$(BIN)/python -m eval.run $(ARGS)

results: $(VENV)/.dev ## Every quality table of the docs. ARGS="--check", "--write", or tables' names.
	$(BIN)/python -m eval.results $(ARGS)

test: $(VENV)/.dev
	PYTHONDONTWRITEBYTECODE= $(BIN)/python -m pytest -n auto --maxprocesses 4 --dist loadgroup $(ARGS)

test-integrations: $(VENV)/.integrations ## Installs the frameworks. `make test` then runs their tests too.
	$(BIN)/python -m pytest tests/integrations $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: $(VENV)/.docs ## The manual and the reference, in build/site. A broken link or anchor fails it.
	$(BIN)/python -m mkdocs build --strict

model: $(VENV)/.base ## After any change in analyzer/lang. It never overwrites a released model.
	$(BIN)/python -m analyzer.compiler model

lexicon: $(VENV)/.base ## After a change of the grammar or of analyzer/lang/written.
	$(BIN)/python -m analyzer.compiler lexicon $(TEXTS)
	$(MAKE) model
	$(BIN)/python -m analyzer.learning.usage $(TEXTS)
	$(BIN)/python -m analyzer.learning.parts_of_speech $(TEXTS)/wordnet.tsv

terms: $(VENV)/.dev ## Rewrites the unreleased model's terms in tests/data; their diff shows what a change did.
	REWRITE_TERMS=1 $(BIN)/python -m pytest -q tests/analyzer/test_expected_terms.py

dictionaries: $(VENV)/.base ## The word lists of the paper's variants.
	$(BIN)/python -m analyzer.compiler dictionaries $(TEXTS)
	$(MAKE) model

plugins: ## Zips in plugin/dist. Options: SERVERS="opensearch-3", ELASTICSEARCH_VERSION=8.15.3.
	scripts/build-plugins $(SERVERS)

test-plugins: ## The zips of Elasticsearch 9, on a node inside JUnit.
	scripts/build-plugins --test elasticsearch-9

node: SERVERS = elasticsearch-8
node: plugins ## The server of `docker compose up`, without Docker.
	PLUGINS="$$(echo plugin/dist/elasticsearch-8/*.zip)" docker/start http://127.0.0.1:$(NODE_PORT) \
		scripts/node elasticsearch-8 "$(abspath $(NODE_DIR))" $(NODE_PORT)

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.base: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	touch $@

$(VENV)/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e '.[dev]'
	touch $@ $(VENV)/.base

$(VENV)/.docs: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e '.[docs]'
	touch $@ $(VENV)/.base

$(VENV)/.integrations: $(VENV)/.dev
	$(BIN)/python -m pip install -q -e '.[integrations]'
	touch $@
