// Uninitialised bytes with an owner.
#pragma once

#include <cstddef>
#include <memory>
#include <span>

#include "kernel/memory.h"

namespace spatial {

// Where blocks come from. They are aligned for doubles.
struct BlockSource {
  std::byte* (*acquire)(std::size_t size);
  void (*release)(std::byte* block, std::size_t size) noexcept;
};

inline constexpr BlockSource arena_blocks{acquire_block, release_block};
// For what is kept long. They count towards the memory limit too, but are not rounded up to one of the arena's sizes.
extern const BlockSource exact_blocks;

class Block {
 public:
  explicit Block(std::size_t size, const BlockSource& source = arena_blocks)
      : data_(source.acquire(size), Release{size, &source}) {}

  std::byte* data() const { return data_.get(); }
  std::span<std::byte> bytes() const { return {data(), data_.get_deleter().size}; }

  bool is_from(const BlockSource& source) const { return data_.get_deleter().source == &source; }
  // Leaves the bytes to the owner of their source.
  std::byte* disown() { return data_.release(); }

 private:
  struct Release {
    std::size_t size;
    const BlockSource* source;
    void operator()(std::byte* data) const noexcept { source->release(data, size); }
  };

  std::unique_ptr<std::byte, Release> data_;
};

}  // namespace spatial
