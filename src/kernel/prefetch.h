// Asks the processor for memory ahead of its use.
#pragma once

#include <cstddef>

namespace spatial {

constexpr std::size_t cache_line = 64;

// Only a hint, so the bytes need not be readable.
inline void prefetch(const std::byte* first, std::size_t size) {
  for (std::size_t offset = 0; offset < size; offset += cache_line) __builtin_prefetch(first + offset);
}

}  // namespace spatial
