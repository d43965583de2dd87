// Convex rings, which are simple without any search for crossings.
#pragma once

#include <span>

#include "kernel/interrupt.h"
#include "kernel/predicates.h"

namespace spatial {

// +1 if a closed ring turns left at every vertex and goes round once, -1 if it does so to the right, else 0. Each time
// round, such a ring changes twice between rising and falling in lexicographic order.
inline int convex_orientation(std::span<const XY> ring) {
  if (ring.size() < 4) return 0;
  XY before = ring[ring.size() - 2];
  const int turn = orient(before, ring[0], ring[1]);
  int reversals = 0;
  for (std::size_t n = 0; n + 1 < ring.size(); before = ring[n++]) {
    poll_interrupt();
    if (n > 0 && orient(before, ring[n], ring[n + 1]) != turn) return 0;
    reversals += static_cast<int>((before < ring[n]) != (ring[n] < ring[n + 1]));
  }
  return reversals == 2 ? turn : 0;
}

}  // namespace spatial
