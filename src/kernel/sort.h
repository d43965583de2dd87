// Sorting that can be cancelled.
#pragma once

#include <algorithm>
#include <functional>
#include <span>

#include "kernel/coordinate.h"
#include "kernel/interrupt.h"
#include "kernel/memory.h"

namespace spatial {

template <class Range, class Less = std::less<>>
void sort(Range&& items, Less less = {}) {
  std::sort(items.begin(), items.end(), [&](const auto& a, const auto& b) {
    poll_interrupt();
    return less(a, b);
  });
}

template <class T>
void sort_unique(Vector<T>& items) {
  sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

// The positions of `keys` in ascending order of key, ties in their own order. Takes linear time.
Vector<Index> order_by_key(std::span<const std::uint32_t> keys);

}  // namespace spatial
