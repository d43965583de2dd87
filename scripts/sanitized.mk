# The fuzzer, the unit tests and the extension with the address and undefined-behaviour sanitizers, all from one set
# of objects. scripts/sanitize runs this from the project's root.
OUT = build/sanitized
PG_CONFIG ?= pg_config
CLANG ?= clang++-19

SANITIZERS = -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
# Warnings are left to the ordinary build.
FLAGS = -std=c++20 -ffp-contract=off -fno-math-errno -fPIC -fvisibility=hidden -gline-tables-only -D_GLIBCXX_ASSERTIONS \
	-D_GNU_SOURCE -w -iquote src -isystem $(shell $(PG_CONFIG) --includedir-server) $(SANITIZERS) -MMD -MP
LIBS = -lexpat -lproj -lsimdjson
# The unit tests replace operator new, and the server is not linked with the sanitizers.
SHARED_RUNTIME = -shared-libsan -Wl,-rpath,$(dir $(shell $(CLANG) -print-file-name=libclang_rt.asan-$$(uname -m).so))

objects = $(patsubst %.cpp,$(OUT)/%.o,$(1))
ENGINE := $(call objects,$(filter-out src/pg/%,$(wildcard src/*/*.cpp)) build/register.cpp)
SERVER := $(call objects,$(wildcard src/pg/*.cpp src/pg/*/*.cpp))
UNIT := $(call objects,$(wildcard tests/unit/*.cpp))
FUZZ := $(call objects,$(wildcard tests/fuzz/*.cpp))

# Tracing comparisons leads the fuzzer to keywords and type codes. In arithmetic it only costs time.
COVERAGE = -fsanitize-coverage=inline-8bit-counters,pc-table
$(ENGINE) $(FUZZ): TUNING = $(COVERAGE)
$(filter $(OUT)/src/io/% $(OUT)/src/srs/% $(OUT)/src/xml/%,$(ENGINE)): TUNING = $(COVERAGE),trace-cmp

$(OUT)/fuzzer: $(ENGINE) $(FUZZ) $(OUT)/tests/unit/point_set.o
	$(CLANG) $(SANITIZERS) -fsanitize=fuzzer -o $@ $^ $(LIBS) -lgmpxx -lgmp

$(OUT)/unit_tests: $(ENGINE) $(UNIT)
	$(CLANG) $(SANITIZERS) $(SHARED_RUNTIME) -o $@ $^ $(LIBS) -lgtest -lgtest_main -lgmpxx -lgmp

$(OUT)/spatial.so: $(SERVER) $(ENGINE)
	$(CLANG) $(SANITIZERS) $(SHARED_RUNTIME) -shared -Wl,-Bsymbolic -o $@ $^ $(LIBS)

$(OUT)/%.o: %.cpp $(OUT)/common.pch
	mkdir -p $(@D)
	$(CLANG) $(FLAGS) -O1 $(TUNING) -include-pch $(OUT)/common.pch -c -o $@ $<

# The tests' own code takes longer to optimize than to run.
$(UNIT): $(OUT)/%.o: %.cpp $(OUT)/support.pch
	mkdir -p $(@D)
	$(CLANG) $(FLAGS) -include-pch $(OUT)/support.pch -c -o $@ $<

$(OUT)/support.pch: tests/unit/support.h
	mkdir -p $(@D)
	$(CLANG) $(FLAGS) -fpch-instantiate-templates -x c++-header -o $@ $<

$(OUT)/common.pch: src/geometry/builder.h
	mkdir -p $(@D)
	$(CLANG) $(FLAGS) -O1 -include functional -fpch-instantiate-templates -x c++-header -o $@ $<

build/register.cpp: tools/write_register.cpp
	$(MAKE) $@

-include $(patsubst %.o,%.d,$(ENGINE) $(SERVER) $(UNIT) $(FUZZ)) $(OUT)/common.d $(OUT)/support.d
