#include "simplify/farthest_vertex.h"

#include <bit>

#include "kernel/hull.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The squared distance of `offset` from the segment between 0 and `along`.
double squared_distance(XY offset, XY along) {
  const double reach = dot(offset, along);
  const double squared_length = dot(along, along);
  if (reach <= 0) return dot(offset, offset);
  if (reach >= squared_length) return dot(offset - along, offset - along);
  return cross(along, offset) * cross(along, offset) / squared_length;
}

}  // namespace

FarthestVertex::Found FarthestVertex::between(Index first, Index last) {
  scans_left_ -= last - first;
  if (scans_left_ < 0 && hulls_.empty()) build_hulls();

  const XY start = vertices_[first] * scale_;
  const XY along = vertices_[last] * scale_ - start;
  Index farthest = no_index;
  double most = -1;
  const auto offer = [&](Index n) {
    poll_interrupt();
    if (const double squared = squared_distance(vertices_[n] * scale_ - start, along); squared > most) {
      farthest = n;
      most = squared;
    }
  };
  for (Index n = first + 1; n < last;) {
    const Index block = std::min(Index{1} << std::countr_zero(n), std::bit_floor(last - n));
    if (hulls_.empty() || block < smallest_block) {
      offer(n++);
      continue;
    }
    for (const Index corner : hulls_[std::bit_width(block / smallest_block) - 1][n / block]) offer(corner);
    n += block;
  }
  return farthest == no_index ? Found{} : Found{farthest, std::sqrt(most) / scale_};
}

void FarthestVertex::build_hulls() {
  for (Index block = smallest_block; block <= vertices_.size(); block *= 2) {
    Vector<Vector<Index>>& level = hulls_.emplace_back();
    for (Index start = 0; start + block <= vertices_.size(); start += block) {
      Vector<Index>& corners = level.emplace_back(hull_corners(vertices_.subspan(start, block)));
      for (Index& corner : corners) corner += start;
      sort(corners);
    }
  }
}

}  // namespace spatial
