// The engine's working memory. Freed blocks stay in a bounded arena for the next call, so that work on one row
// after another does not reach malloc.
#pragma once

#include <cstddef>
#include <vector>

namespace spatial {

// Blocks are aligned as by operator new. Throws std::bad_alloc.
std::byte* acquire_block(std::size_t size);
void release_block(std::byte* block, std::size_t size) noexcept;

template <class T>
struct ArenaAllocator {
  using value_type = T;

  ArenaAllocator() = default;
  template <class Other>
  ArenaAllocator(const ArenaAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) { return reinterpret_cast<T*>(acquire_block(count * sizeof(T))); }
  void deallocate(T* items, std::size_t count) noexcept {
    release_block(reinterpret_cast<std::byte*>(items), count * sizeof(T));
  }

  friend bool operator==(const ArenaAllocator&, const ArenaAllocator&) = default;
};

// The engine's std::vector.
template <class T>
using Vector = std::vector<T, ArenaAllocator<T>>;

using Bytes = Vector<std::byte>;

}  // namespace spatial
