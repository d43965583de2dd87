# Tasks that install the packages they need, build on all cores and use private, throwaway clusters.

BUILD = $(MAKE) --no-print-directory -s -j$(shell nproc)
# The JTS test suite is not part of the project. JTS names a folder that holds its XML files.
JTS =
# The Debian release that check-packages tries, and a ccache folder that spares it from compiling.
SUITE = bookworm
COMPILER_CACHE =

.NOTPARALLEL:
.PHONY: $(MAKECMDGOALS) deps develop-deps built

deps:
	@scripts/deps build

develop-deps:
	@scripts/deps build develop

built: deps
	@echo 'Building the extension'
	@$(BUILD) all

demo: built
	@scripts/cluster run examples/demo

figures: built
	@scripts/cluster run sh -c 'examples/demo >/dev/null && scripts/figures.py README.md docs/*.md'

reference:
	@scripts/reference.py

check: built
	@echo 'Building the unit tests'
	@$(BUILD) build/unit_tests
	@scripts/check

check-tiles: develop-deps built
	@scripts/cluster run tests/tiles.py

check-limits: develop-deps built
	@scripts/cluster run tests/limits.py

check-jts: develop-deps built
	@test -n '$(JTS)' || { echo 'usage: make check-jts JTS=FOLDER' >&2; exit 2; }
	@scripts/cluster run sh -c 'psql -Xqc "CREATE EXTENSION spatial" && tests/acceptance/topology.py "$$0"' '$(JTS)'

check-acceptance: develop-deps built $(if $(JTS),check-jts)
	@scripts/cluster versus tests/acceptance/run

check-clients: develop-deps built
	@scripts/cluster versus tests/clients/run

bench: develop-deps built
	@scripts/cluster versus tests/bench/race.py $(BENCH_OPTIONS)

lint: develop-deps
	@scripts/lint

dist:
	@scripts/deps package
	@scripts/package dist

deb: built
	@scripts/deps package
	@scripts/package deb

check-dist: dist deb
	@tests/packages/contents.py

check-packages:
	@scripts/deps roots
	@mkdir -p build/roots && : >build/check-packages.log
	@tests/packages/run '$(SUITE)' '$(COMPILER_CACHE)'

# Ordinary goals on the same command line, as in `make clean check`.
$(filter-out $(TASKS),$(MAKECMDGOALS)):
	@$(MAKE) --no-print-directory $@
