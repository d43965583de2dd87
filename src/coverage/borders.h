// The rings of a coverage, and which of their segments have the same ends. It takes linear time.
#pragma once

#include <array>
#include <span>

#include "arrangement/arrangement.h"

namespace spatial {

// A strand for each path of each row that has areas, and a layer for each polygon. The strand of a point or a line has
// no vertices. Refuses coordinates that are not finite.
Strands rings_of(std::span<const Geometry> rows);

inline Index row_of(const Strand& ring, std::span<const Geometry> rows) {
  return static_cast<Index>(ring.source - rows.data());
}

// Vertices and segments go by their numbers in rings(). Lives no longer than the rows.
class Borders {
 public:
  explicit Borders(std::span<const Geometry> rows);

  const Strands& rings() const { return rings_; }
  Index row_of(Index vertex) const { return spatial::row_of(rings_.strand_of(vertex), rows_); }
  Index ring_of(Index row, Index path) const { return first_rings_[row] + path; }
  // Its first vertex, and the one after its last.
  Index begin_vertex(Index ring) const { return ring_starts_[ring]; }
  Index end_vertex(Index ring) const { return ring_starts_[ring + 1]; }
  bool has_area_on_left(Index ring) const { return has_area_on_left_[ring] != 0; }

  // Of the segments with the same two ends:
  // whether this one stands for them all,
  bool is_representative(Index segment) const { return representatives_[segment] == segment; }
  // whether another has its area on the same side,
  bool is_doubled(Index segment) const { return uses(segment, side_of(segment)) > 1; }
  // whether one has its area on the other side,
  bool is_matched(Index segment) const { return uses(segment, !side_of(segment)) > 0; }
  // and whether there is just one for each side.
  bool is_shared(Index segment) const { return uses(segment, false) == 1 && uses(segment, true) == 1; }

 private:
  void list_rings();
  void match_segments();

  // Whether its area is on the left, as seen from the lesser end.
  bool side_of(Index segment) const {
    return (rings_.xy[segment] < rings_.xy[segment + 1]) == has_area_on_left(rings_.origins[segment].strand);
  }
  int uses(Index segment, bool side) const { return uses_[representatives_[segment]][side ? 1 : 0]; }

  std::span<const Geometry> rows_;
  Strands rings_;
  Vector<Index> first_rings_;
  Vector<Index> ring_starts_;
  Vector<std::uint8_t> has_area_on_left_;
  Vector<Index> representatives_;
  Vector<std::array<std::uint8_t, 2>> uses_;  // By representative and side, counted up to 2.
};

}  // namespace spatial
