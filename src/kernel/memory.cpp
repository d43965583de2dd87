#include "kernel/memory.h"

#include <array>
#include <bit>
#include <new>

namespace spatial {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr std::size_t largest_kept_block = 0;  // Reuse would hide faults from the sanitizer.
#else
constexpr std::size_t largest_kept_block = std::size_t{1} << 20;
#endif
constexpr std::size_t arena_capacity = std::size_t{16} << 20;
constexpr std::size_t smallest_block = 64;

struct FreeBlock {
  FreeBlock* next;
};

// List n holds blocks of 2^n bytes.
std::array<FreeBlock*, 21> free_lists;
std::size_t kept_bytes = 0;

std::size_t size_class(std::size_t size) { return std::bit_width((size - 1) | (smallest_block - 1)); }
bool is_kept_size(std::size_t size) { return size != 0 && size <= largest_kept_block; }

}  // namespace

std::byte* acquire_block(std::size_t size) {
  if (!is_kept_size(size)) return static_cast<std::byte*>(::operator new(size));
  const std::size_t list = size_class(size);
  FreeBlock* block = free_lists[list];
  if (block == nullptr) return static_cast<std::byte*>(::operator new(std::size_t{1} << list));
  free_lists[list] = block->next;
  kept_bytes -= std::size_t{1} << list;
  return reinterpret_cast<std::byte*>(block);
}

void release_block(std::byte* block, std::size_t size) noexcept {
  if (!is_kept_size(size) || kept_bytes >= arena_capacity) {
    ::operator delete(block);
    return;
  }
  const std::size_t list = size_class(size);
  free_lists[list] = new (block) FreeBlock{free_lists[list]};
  kept_bytes += std::size_t{1} << list;
}

}  // namespace spatial
