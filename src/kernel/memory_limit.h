// The ceiling on the engine's working memory.
#pragma once

#include <cstddef>

#include "kernel/error.h"

namespace spatial {

// Unlike other errors, it says nothing about the input.
struct MemoryLimitError : Error {
  using Error::Error;
};

// From now on acquire_block() throws that, with Fault::limit_exceeded, rather than have more than `bytes` out at once.
// There is no limit at first.
void set_memory_limit(std::size_t bytes) noexcept;
std::size_t memory_limit() noexcept;

// The bytes acquired and not yet released.
std::size_t memory_in_use() noexcept;

}  // namespace spatial
