# Tasks that install the packages they need, build on all cores and use private, throwaway servers.
# docs/developing.md describes them. A new one must match TASKS in the Makefile.

# The JTS test suite is not part of the project. JTS names a folder that holds its XML files.
JTS =
# The Debian release that check-packages tries, and a ccache folder that spares it from compiling.
SUITE = bookworm
COMPILER_CACHE =
# How long `make fuzz` runs each target, and which ones. None means all.
FUZZ_SECONDS = 600
FUZZ_TARGETS =

BUILD = $(MAKE) --no-print-directory -s -j$(shell nproc) -f Makefile -f scripts/precompiled/rules.mk
LAST_RELEASE = $(shell tail -n 1 sql/releases/commits | cut -d ' ' -f 1)
UPGRADE = $(LAST_RELEASE)--$(EXTENSION_VERSION)
# Creates the extension, and runs a script with the database's connection string.
on_new_database = sh -c 'psql -Xqc "CREATE EXTENSION spatial" && "$$0" "$$@"' $(1) dbname=postgres

.NOTPARALLEL:
.PHONY: $(MAKECMDGOALS) deps develop-deps built deb dist check-jts

# What the others start from

deps:
	@scripts/deps build

develop-deps:
	@scripts/deps build develop

built: deps
	@echo 'Building the extension'
	@$(BUILD) all

# Trying and packing

demo: built
	@scripts/server run examples/demo

deb: built
	@scripts/deps package
	@scripts/package deb

dist:
	@scripts/deps package
	@scripts/package dist

# Committed files that are generated

figures: develop-deps built
	@scripts/server run tests/docs.py --draw

interface: develop-deps built
	@scripts/server run tests/lifecycle/interface.py >build/interface.txt
	@mv build/interface.txt tests/lifecycle/interface.txt

reference:
	@scripts/reference.py
	@scripts/before_moving.py

upgrade-script: $(DATA_built)
	@mkdir -p build
	@scripts/upgrade.py sql/releases/spatial--$(LAST_RELEASE).sql $< sql/upgrade/$(UPGRADE).sql >build/upgrade.sql
	@mv build/upgrade.sql sql/spatial--$(UPGRADE).sql

# Checks

check: built
	@echo 'Building the unit tests'
	@$(BUILD) build/unit_tests
	@scripts/check

check-18: develop-deps built
	@scripts/on-18 scripts/server run make --no-print-directory -s installcheck || \
		{ head -n 200 build/18/regression.diffs; exit 1; }
	@scripts/on-18 scripts/server run $(call on_new_database,tests/bench/plans.py)
	@PYTEST_ADDOPTS='test_moving.py test_before_moving.py' scripts/on-18 scripts/server versus tests/clients/run

check-acceptance: develop-deps built $(if $(JTS),check-jts)
	@scripts/on-18 scripts/server versus tests/acceptance/run

check-clients: develop-deps built
	@scripts/server versus tests/clients/run

check-lifecycle: develop-deps built
	@tests/lifecycle/run

check-dist: dist deb
	@tests/packages/contents.py

check-docs: develop-deps built
	@scripts/server run tests/docs.py

check-jts: develop-deps built
	@test -n '$(JTS)' || { echo 'usage: make check-jts JTS=FOLDER' >&2; exit 2; }
	@scripts/server run sh -c 'psql -Xqc "CREATE EXTENSION spatial" && tests/acceptance/topology.py "$$0"' '$(JTS)'

check-limits: develop-deps built
	@scripts/server run tests/limits.py
	@scripts/server run tests/memory_cap.py

check-packages:
	@scripts/deps roots
	@tests/packages/run '$(SUITE)' '$(COMPILER_CACHE)'

check-sanitized: develop-deps built
	@scripts/sanitize check

check-tiles: develop-deps built
	@scripts/server run tests/tiles.py

bench: develop-deps built
	@scripts/on-18 scripts/server versus tests/bench/race.py $(BENCH_OPTIONS)

bench-functions: develop-deps built
	@scripts/on-18 scripts/server versus tests/bench/functions.py $(BENCH_OPTIONS)

bench-growth: develop-deps built
	@scripts/server run $(call on_new_database,tests/bench/growth.py) $(BENCH_OPTIONS)

bench-joins: develop-deps built
	@scripts/on-18 scripts/server run $(call on_new_database,tests/bench/joins.py)

bench-plans: develop-deps built
	@scripts/on-18 scripts/server run $(call on_new_database,tests/bench/plans.py) --timed $(BENCH_OPTIONS)

bench-trees: built
	@$(BUILD) build/race_trees
	@build/race_trees

bench-world: develop-deps built
	@scripts/server run $(call on_new_database,tests/bench/world.py)

fuzz: develop-deps
	@scripts/sanitize fuzz $(FUZZ_SECONDS) $(FUZZ_TARGETS)

lint: develop-deps
	@scripts/lint

# Ordinary goals on the same command line, as in `make clean check`.
$(filter-out $(TASKS),$(MAKECMDGOALS)):
	@$(MAKE) --no-print-directory $@
