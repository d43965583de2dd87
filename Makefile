# Builds and installs the extension with PGXS. The other tasks, such as `make check`, are in scripts/tasks.mk.
EXTENSION = spatial
EXTENSION_VERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" spatial.control)
PG_CONFIG ?= pg_config

MODULE_big = spatial
ENGINE_OBJS := $(patsubst %.cpp,%.o,$(filter-out src/pg/%,$(wildcard src/*/*.cpp))) build/register.o
SERVER_OBJS := $(patsubst %.cpp,%.o,$(wildcard src/pg/*.cpp src/pg/*/*.cpp))
OBJS = $(ENGINE_OBJS) $(SERVER_OBJS)
ENGINE_LIBS = -lexpat -lproj -lsimdjson

# Exact arithmetic needs each operation rounded by itself, so contraction into fused multiply-adds is off.
PG_CXXFLAGS = -std=c++20 -fno-math-errno -fvisibility=hidden -fvisibility-inlines-hidden \
	-Wextra -Wno-register -MMD -MP $(EXTRA_CXXFLAGS) -ffp-contract=off
PG_CPPFLAGS = -iquote src -isystem $(shell $(PG_CONFIG) --includedir-server)
SHLIB_LINK = $(ENGINE_LIBS) -lstdc++ -lm -Wl,-Bsymbolic

# The parts that others build on come first, in this order. The rest follow by name.
FIRST_PARTS = geometry boxes aggregate_state planner index geography
INSTALL_PARTS := $(wildcard $(FIRST_PARTS:%=sql/install/%.sql))
INSTALL_PARTS += $(filter-out $(INSTALL_PARTS),$(sort $(wildcard sql/install/*.sql)))
DATA_built = sql/spatial--$(EXTENSION_VERSION).sql
# The install scripts of earlier releases, and the upgrade scripts.
DATA = $(wildcard sql/releases/spatial--*.sql sql/spatial--*--*.sql)

REGRESS = $(sort $(basename $(notdir $(filter-out sql/spatial--%,$(wildcard sql/*.sql)))))
REGRESS_OPTS = --load-extension=spatial --encoding=UTF8

UNIT_OBJS := $(patsubst %.cpp,%.o,$(wildcard tests/unit/*.cpp))
DEPENDENCY_FILES = $(OBJS:.o=.d) $(UNIT_OBJS:.o=.d)
EXTRA_CLEAN = build $(UNIT_OBJS) $(DEPENDENCY_FILES) examples/map.svg tests/clients/node/node_modules .mypy_cache \
	$(shell find scripts tests -name __pycache__)

# Tasks do without PGXS: they must work before it is installed, and it has a `check` of its own.
TASKS = deps develop-deps demo deb dist figures interface reference upgrade-script check check-% bench bench-% fuzz lint
ifneq ($(filter $(TASKS),$(MAKECMDGOALS)),)
include scripts/tasks.mk
else
# The bitcode for JIT inlining would be compiled without our flags.
override with_llvm = no
PGXS := $(shell $(PG_CONFIG) --pgxs)
$(if $(wildcard $(PGXS)),,$(error PostgreSQL's development files are missing: run `make deps`, or set PG_CONFIG))
include $(PGXS)
-include $(DEPENDENCY_FILES)
endif

$(DATA_built): $(INSTALL_PARTS) Makefile
	{ printf '%s\n' '\echo Use "CREATE EXTENSION spatial" to load this file. \quit'; cat $(INSTALL_PARTS); } > $@

.PHONY: install-postgis-alias uninstall-postgis-alias
install-postgis-alias uninstall-postgis-alias: %-postgis-alias:
	alias/manage $* '$(DESTDIR)$(datadir)/extension'
uninstall: uninstall-postgis-alias

# The rows of spatial_ref_sys come from the PROJ that we build with.
build/register.cpp: tools/write_register.cpp
	mkdir -p build
	$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(LDFLAGS) -o build/write_register $< -lproj
	build/write_register > $@.part && mv $@.part $@

$(UNIT_OBJS): override CXXFLAGS += -O1
build/unit_tests: $(UNIT_OBJS) $(ENGINE_OBJS)
	mkdir -p build
	$(CXX) $(CXXFLAGS) -o $@ $^ $(ENGINE_LIBS) -lgtest -lgtest_main -lgmpxx -lgmp

build/race_trees: tests/bench/trees.cpp tests/unit/boost_tree.h $(filter src/kernel/%,$(ENGINE_OBJS))
	$(CXX) $(CXXFLAGS) $(CPPFLAGS) -DNDEBUG -o $@ $(filter-out %.h,$^)
