#include "pg/bridge/in_place.h"

#include "kernel/memory_limit.h"

namespace spatial::pg {
namespace {

std::byte* acquire(std::size_t size) {
  require_allowance(size);
  return allocate(size);
}

void release(std::byte* block, std::size_t /*size*/) noexcept { pfree(block); }

}  // namespace

const BlockSource server_blocks{acquire, release};

}  // namespace spatial::pg
