#include "kernel/sort.h"

#include <array>
#include <numeric>

namespace spatial {
namespace {

// With fewer keys, the 256 counters of each pass outnumber them twice over.
constexpr std::size_t smallest_radix_sort = 128;

// A stable sort of `entries` by the byte at bit `shift`, into `sorted`.
void sort_by_byte(std::span<const std::uint64_t> entries, unsigned shift, std::span<std::uint64_t> sorted) {
  std::array<Index, 256> starts{};
  for (const std::uint64_t entry : entries) ++starts[(entry >> shift) & 0xFF];
  std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), Index{0});
  for (const std::uint64_t entry : entries) sorted[starts[(entry >> shift) & 0xFF]++] = entry;
}

}  // namespace

Vector<Index> order_by_key(std::span<const std::uint32_t> keys) {
  Vector<std::uint64_t> entries(keys.size());
  for (Index i = 0; i < keys.size(); ++i) entries[i] = std::uint64_t{keys[i]} << 32 | i;
  if (entries.size() < smallest_radix_sort) {
    std::sort(entries.begin(), entries.end());
  } else {
    Vector<std::uint64_t> sorted(entries.size());
    for (unsigned shift = 32; shift < 64; shift += 8) {
      poll_interrupt();
      sort_by_byte(entries, shift, sorted);
      entries.swap(sorted);
    }
  }
  return {entries.begin(), entries.end()};
}

}  // namespace spatial
