#include "pg/bridge/prefetch.h"

#include <array>
#include <cstdint>

#include "pg/bridge/server.h"

namespace spatial::pg {
namespace {

// The server moves values out of a row that is longer.
constexpr std::uintptr_t longest_row = BLCKSZ / 4;
// A scan has ended after so many jumps to another page with no step between them. That spares an index scan.
constexpr unsigned patience = 3;

// By page, so that the results of nested calls do not hide the steps from row to row.
std::array<std::uintptr_t, 32> lowest_seen;
std::uintptr_t row_size = 0;
unsigned jumps = patience;

}  // namespace

void detail::prefetch_next_row(std::span<const std::byte> wanted) {
  const auto address = reinterpret_cast<std::uintptr_t>(wanted.data());
  std::uintptr_t& lowest = lowest_seen[address / BLCKSZ % lowest_seen.size()];
  if (wanted.size() > longest_row) return;
  if (address < lowest && lowest - address <= longest_row) {
    row_size = lowest - address;
    lowest = address;
    jumps = 0;
  } else if (address - lowest > longest_row) {
    lowest = address;
    jumps += jumps < patience ? 1 : 0;
  }
  if (jumps == patience) return;
  // A line more on either side takes in the row's header, and the datum's last bytes.
  prefetch(reinterpret_cast<const std::byte*>(address - row_size - cache_line), wanted.size() + 2 * cache_line);
}

}  // namespace spatial::pg
