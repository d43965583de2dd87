// Tells a path from one that stays at one point.
#pragma once

#include <algorithm>
#include <functional>
#include <span>

#include "geometry/space.h"
#include "kernel/interrupt.h"

namespace spatial {

// Whether place(vertex) differs between any two of the vertices.
template <class Vertices, class Place = std::identity>
bool has_length(const Vertices& path, Place place = {}) {
  const auto differ = [](const auto& a, const auto& b) {
    poll_interrupt();
    return a != b;
  };
  return std::ranges::adjacent_find(path, differ, place) != path.end();
}

// On the globe, a pole and the antimeridian have many names.
inline bool has_length_in(const Frame& frame, std::span<const XY> path) {
  return frame.geodetic ? has_length(path, Spherical::point) : has_length(path);
}

}  // namespace spatial
