# Read after the Makefile, this has the headers that nearly every file includes compiled once. The tasks use it. A plain
# `make` does not, so that it works with any compiler and compiler cache.
PRECOMPILED_SOURCE := $(dir $(lastword $(MAKEFILE_LIST)))
PRECOMPILED = build/precompiled
with_precompiled = -fpch-deps -iquote $(PRECOMPILED) -iquote $(PRECOMPILED_SOURCE) -include $(1)

$(filter src/%,$(OBJS)): | $(PRECOMPILED)/for_sources.h.gch
$(filter src/%,$(OBJS)): private override CPPFLAGS += $(call with_precompiled,for_sources.h)
$(UNIT_OBJS): | $(PRECOMPILED)/for_tests.h.gch
$(UNIT_OBJS): private override CPPFLAGS += $(call with_precompiled,for_tests.h)

$(PRECOMPILED)/%.h.gch: $(PRECOMPILED_SOURCE)%.h
	mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) $(CPPFLAGS) -x c++-header -o $@ $<

-include $(wildcard $(PRECOMPILED)/*.d)
