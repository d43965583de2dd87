// The ceiling on the engine's working memory.
#pragma once

#include <cstddef>

namespace spatial {

// From now on acquire_block() fails with Fault::memory_limit rather than have more than `bytes` out at once.
// There is no limit at first.
void set_memory_limit(std::size_t bytes) noexcept;
std::size_t memory_limit() noexcept;

// Fails as acquire_block() would for a block of this size.
void require_allowance(std::size_t size);

// The bytes acquired and not yet released.
std::size_t memory_in_use() noexcept;

}  // namespace spatial
