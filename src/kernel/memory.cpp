#include "kernel/memory.h"

#include <array>
#include <bit>
#include <limits>
#include <new>

#include "kernel/block.h"
#include "kernel/error.h"
#include "kernel/memory_limit.h"

// GCC announces the address sanitizer with a macro, and Clang as a feature.
#ifndef __has_feature
#define __has_feature(name) 0
#endif

namespace spatial {
namespace {

#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
constexpr std::size_t largest_kept_block = 0;  // Reuse would hide faults from the sanitizer.
#else
constexpr std::size_t largest_kept_block = std::size_t{2} << 20;
#endif
constexpr std::size_t arena_capacity = std::size_t{16} << 20;
constexpr std::size_t smallest_block = 64;
constexpr std::size_t large_block = std::size_t{64} << 10;

struct FreeBlock {
  FreeBlock* next;
};

// List n holds blocks of 2^n bytes.
std::array<FreeBlock*, 22> free_lists;
std::size_t kept_bytes = 0;

std::size_t bytes_in_use = 0;
std::size_t most_bytes = std::numeric_limits<std::size_t>::max();

std::size_t size_class(std::size_t size) { return std::bit_width((size - 1) | (smallest_block - 1)); }
// Large blocks leave room for the small ones that every row needs.
std::size_t capacity_for(std::size_t size) { return size < large_block ? arena_capacity : arena_capacity / 4 * 3; }
bool is_kept_size(std::size_t size) { return size != 0 && size <= largest_kept_block; }

[[noreturn, gnu::cold, gnu::noinline]] void refuse_memory() {
  throw Error(Fault::memory_limit, concat("the work needs more than ", most_bytes / 1024, " kB of memory"),
              "Use smaller input, or raise spatial.work_memory_limit.");
}

// Takes `taken` bytes from the heap, and counts `size`.
[[gnu::noinline]] std::byte* acquire_fresh(std::size_t size, std::size_t taken) {
  auto* block = static_cast<std::byte*>(::operator new(taken));
  bytes_in_use += size;
  return block;
}

std::byte* acquire_exact(std::size_t size) {
  require_allowance(size);
  return acquire_fresh(size, size);
}

void release_exact(std::byte* block, std::size_t size) noexcept {
  bytes_in_use -= size;
  ::operator delete(block);
}

}  // namespace

void set_memory_limit(std::size_t bytes) noexcept { most_bytes = bytes; }
std::size_t memory_limit() noexcept { return most_bytes; }
std::size_t memory_in_use() noexcept { return bytes_in_use; }

void require_allowance(std::size_t size) {
  if (size > most_bytes || bytes_in_use > most_bytes - size) refuse_memory();
}

const BlockSource exact_blocks{acquire_exact, release_exact};

std::byte* acquire_block(std::size_t size) {
  if (!is_kept_size(size)) return acquire_exact(size);
  require_allowance(size);
  const std::size_t list = size_class(size);
  FreeBlock* block = free_lists[list];
  if (block == nullptr) return acquire_fresh(size, std::size_t{1} << list);
  free_lists[list] = block->next;
  kept_bytes -= std::size_t{1} << list;
  bytes_in_use += size;
  return reinterpret_cast<std::byte*>(block);
}

void release_block(std::byte* block, std::size_t size) noexcept {
  if (!is_kept_size(size) || kept_bytes >= capacity_for(size)) return release_exact(block, size);
  bytes_in_use -= size;
  const std::size_t list = size_class(size);
  free_lists[list] = new (block) FreeBlock{free_lists[list]};
  kept_bytes += std::size_t{1} << list;
}

}  // namespace spatial
