#include "simplify/farthest_vertex.h"

#include <bit>

#include "kernel/hull.h"
#include "kernel/packed_xy.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The squared distance of (x, y) from the segment between 0 and `along`, for doubles or for two at once.
template <class Number>
Number squared_distance(Number x, Number y, XY along) {
  const double squared_length = dot(along, along);
  const Number reach = x * along.x + y * along.y;
  const Number aside = along.x * y - along.y * x;
  const Number past_x = x - along.x;
  const Number past_y = y - along.y;
  const Number from_start = x * x + y * y;
  const Number from_end = past_x * past_x + past_y * past_y;
  const Number from_line = aside * aside / squared_length;
  const Number ahead = reach >= squared_length ? from_end : from_line;
  return reach <= 0 ? from_start : ahead;
}

}  // namespace

// Each lane keeps its own farthest without a branch. An odd last vertex goes in both.
FarthestVertex::Found FarthestVertex::among(std::span<const XY> vertices, Segment segment, double scale) {
  poll_interrupt();
  const XY start = segment.a * scale;
  const XY along = segment.b * scale - start;
  PackedXY most{-1, -1};
  PackedXY farthest{0, 0};
  PackedXY positions{0, 1};
  for (std::size_t n = 0; n < vertices.size(); n += 2, positions += 2) {
    const XY p = vertices[n];
    const XY q = vertices[std::min(n + 1, vertices.size() - 1)];
    const PackedXY squared =
        squared_distance(PackedXY{p.x, q.x} * scale - start.x, PackedXY{p.y, q.y} * scale - start.y, along);
    farthest = squared > most ? positions : farthest;
    most = squared > most ? squared : most;
  }
  const double greatest = std::max(most[0], most[1]);
  const PackedXY tied = most == greatest ? farthest : positions;
  return {static_cast<Index>(std::min(tied[0], tied[1])), std::sqrt(greatest) / scale};
}

FarthestVertex::Found FarthestVertex::between_by_hulls(Index first, Index last) {
  if (hulls_.empty()) build_hulls();
  const XY start = vertices_[first] * scale_;
  const XY along = vertices_[last] * scale_ - start;
  Index farthest = no_index;
  double most = -1;
  const auto offer = [&](Index n) {
    poll_interrupt();
    const XY offset = vertices_[n] * scale_ - start;
    if (const double squared = squared_distance(offset.x, offset.y, along); squared > most) {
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
