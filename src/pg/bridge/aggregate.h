// Where an aggregate keeps its state.
#pragma once

#include <memory_resource>
#include <new>
#include <utility>

#include "kernel/error.h"
#include "pg/bridge/guard.h"

extern "C" {
#include <utils/memutils.h>
}

namespace spatial::pg {

inline MemoryContext aggregate_context(FunctionCallInfo fcinfo) {
  MemoryContext context = nullptr;
  if (AggCheckCallContext(fcinfo, &context) == 0) fail(Fault::unsupported, "function called outside an aggregate");
  return context;
}

// A memory context, for the standard containers.
class ContextMemory final : public std::pmr::memory_resource {
 public:
  explicit ContextMemory(MemoryContext context) : context_(context) {}

 private:
  void* do_allocate(std::size_t size, std::size_t alignment) override {
    const bool is_possible = AllocHugeSizeIsValid(size) && alignment <= MAXIMUM_ALIGNOF;
    void* block =
        is_possible ? MemoryContextAllocExtended(context_, size, MCXT_ALLOC_HUGE | MCXT_ALLOC_NO_OOM) : nullptr;
    if (block == nullptr) throw std::bad_alloc();
    return block;
  }
  void do_deallocate(void* block, std::size_t /*size*/, std::size_t /*alignment*/) override { pfree(block); }
  bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }

  MemoryContext context_;
};

// A state made as State(arguments..., memory), which must keep all that it owns in that memory. There hash aggregation
// counts it, and spills in time. It is never destroyed: it goes with the context.
template <class State, class... Arguments>
State& make_aggregate_state(FunctionCallInfo fcinfo, Arguments&&... arguments) {
  static_assert(alignof(State) <= MAXIMUM_ALIGNOF);
  MemoryContext context = aggregate_context(fcinfo);
  auto* memory = new (allocate(sizeof(ContextMemory), context)) ContextMemory(context);
  return *new (allocate(sizeof(State), context)) State(std::forward<Arguments>(arguments)..., memory);
}

}  // namespace spatial::pg
