// The search of Douglas-Peucker, on the globe.
#pragma once

#include "kernel/globe_ring.h"
#include "kernel/interrupt.h"
#include "simplify/farthest_vertex.h"

namespace spatial {

// Finds the vertex of a section that is at the greatest angle from the arc between its ends.
//
// It scans, which on a zigzag would take quadratic time in all. So once scans have cost too much, it still gives the
// greatest angle, but with the farthest vertex of the section's middle half.
class FarthestOnGlobe {
 public:
  explicit FarthestOnGlobe(std::span<const XY> degrees)
      : positions_(globe::positions_of(degrees)), scans_left_(scans_per_vertex * std::ssize(degrees)) {}

  // Among those strictly between `first` and `last`. No arc joins opposite ends, so all is infinitely far from it.
  FarthestVertex::Found between(Index first, Index last) {
    if (last - first < 2) return {};
    const globe::Arc arc{positions_[first], positions_[last]};
    if (arc.is_half_turn()) return {first + (last - first) / 2, infinity};
    scans_left_ -= last - first;
    const Index margin = scans_left_ < 0 ? (last - first) / 4 : 0;
    FarthestVertex::Found found;
    double greatest = 0;
    for (Index n = first + 1; n < last; ++n) {
      poll_interrupt();
      const double chord = norm(positions_[n].unit - arc.nearest_to(positions_[n].unit));
      greatest = std::max(greatest, chord);
      if (chord > found.distance && n >= first + margin && n <= last - margin) found = {n, chord};
    }
    return {found.vertex, 2 * std::asin(std::min(greatest / 2, 1.0))};
  }

 private:
  // What scans may cost before splits are kept near the middle: far more than even splits of any path come to.
  static constexpr std::ptrdiff_t scans_per_vertex = 64;

  Vector<globe::Position> positions_;
  std::ptrdiff_t scans_left_;
};

}  // namespace spatial
