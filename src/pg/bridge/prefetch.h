// Has the processor fetch the next row's value while this row's is worked on.
//
// A table's rows are seldom in the processor's cache, and to wait for one takes longer than most functions do. A page
// is filled from its end, so a scan meets its rows at falling addresses, which the processor foresees only if they are
// short.
#pragma once

#include <cstddef>
#include <span>

#include "kernel/prefetch.h"

namespace spatial::pg {

namespace detail {
void prefetch_next_row(std::span<const std::byte> wanted);
}

// Takes a datum where it lies, and how much of it the call reads. This is only a hint, so the datum need not be in a
// row, nor the row have a next one.
inline void prefetch_next_row(std::span<const std::byte> datum, std::size_t wanted) {
  if (datum.size() > 2 * cache_line) detail::prefetch_next_row(datum.first(wanted));
}
inline void prefetch_next_row(std::span<const std::byte> datum) { prefetch_next_row(datum, datum.size()); }

}  // namespace spatial::pg
