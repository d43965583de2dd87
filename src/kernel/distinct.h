// The different points of a list.
#pragma once

#include "kernel/sort.h"

namespace spatial {

// The first position of each, in ascending order of point. None may be NaN.
inline Vector<Index> distinct_positions(std::span<const XY> points) {
  Vector<std::pair<XY, Index>> entries(points.size());
  for (Index n = 0; n < points.size(); ++n) entries[n] = {points[n], n};
  sort(entries,
       [](const auto& a, const auto& b) { return a.first == b.first ? a.second < b.second : a.first < b.first; });
  Vector<Index> positions;
  for (std::size_t n = 0; n < entries.size(); ++n) {
    if (n == 0 || entries[n].first != entries[n - 1].first) positions.push_back(entries[n].second);
  }
  return positions;
}

}  // namespace spatial
