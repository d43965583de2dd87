// Where an aggregate keeps its state.
#pragma once

#include "kernel/error.h"
#include "pg/bridge/server.h"

namespace spatial::pg {

inline MemoryContext aggregate_context(FunctionCallInfo fcinfo) {
  MemoryContext context = nullptr;
  if (AggCheckCallContext(fcinfo, &context) == 0) fail(Fault::unsupported, "function called outside an aggregate");
  return context;
}

}  // namespace spatial::pg
