# Read after the Makefile, this has the headers that nearly every file includes compiled once. The tasks use it. A plain
# `make` does not, so that it works with any compiler and compiler cache.
PRECOMPILED = build/precompiled
SOURCE_OBJS = $(filter src/%,$(OBJS))

$(SOURCE_OBJS): $(PRECOMPILED)/source.h.gch
$(SOURCE_OBJS): private override CPPFLAGS += -include $(PRECOMPILED)/source.h
$(PRECOMPILED)/source.h.gch: HEADERS = '<functional>' '<map>' '"geometry/builder.h"'

$(UNIT_OBJS): $(PRECOMPILED)/tests.h.gch
$(UNIT_OBJS): private override CPPFLAGS += -include $(PRECOMPILED)/tests.h
$(PRECOMPILED)/tests.h.gch: HEADERS = '"$(CURDIR)/tests/unit/support.h"'

$(PRECOMPILED)/%.h.gch:
	mkdir -p $(@D)
	printf '#include %s\n' $(HEADERS) >$(basename $@)
	$(CXX) $(CXXFLAGS) $(CPPFLAGS) -x c++-header -o $@ $(basename $@)

-include $(wildcard $(PRECOMPILED)/*.d)
