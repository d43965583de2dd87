// Parity of a list, as for the rings that a ray crosses.
#pragma once

#include "kernel/sort.h"

namespace spatial {

// Sorts, and cancels equal items in pairs.
template <class T>
void keep_odd_ones(Vector<T>& items) {
  sort(items);
  std::size_t kept = 0;
  for (const T item : items) {
    if (kept > 0 && items[kept - 1] == item) {
      --kept;
    } else {
      items[kept++] = item;
    }
  }
  items.resize(kept);
}

}  // namespace spatial
