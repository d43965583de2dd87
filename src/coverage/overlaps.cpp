// One walk over the faces keeps the set of rows that cover the one where it stands. No face stores that set, so a pile
// of rows takes no more memory than its graph.
#include <cmath>
#include <functional>
#include <set>
#include <utility>

#include "arrangement/arrangement.h"
#include "coverage/border_tally.h"
#include "coverage/borders.h"
#include "coverage/owners.h"
#include "kernel/sort.h"
#include "measure/measure.h"

namespace spatial {
namespace {

// A row with what decides its claim to an overlap. The least wins.
using Claim = std::pair<double, Index>;

Vector<Claim> claims_of(std::span<const Geometry> rows, OverlapRule rule) {
  const bool goes_by_area = rule == OverlapRule::largest_area || rule == OverlapRule::smallest_area;
  Vector<Claim> claims;
  claims.reserve(rows.size());
  for (Index row = 0; row < rows.size(); ++row) {
    poll_interrupt();
    const double size = goes_by_area ? std::fmin(area(rows[row]), infinity) : 0;  // Overflow may give NaN.
    claims.emplace_back(rule == OverlapRule::largest_area ? -size : size, row);
  }
  return claims;
}

// The rows over the face where a walk stands. A polygon is filled by the even-odd rule, and a row is their union.
class Cover {
 public:
  Cover(const Graph& graph, std::span<const Geometry> rows, OverlapRule rule)
      : graph_(graph),
        rows_(rows),
        claims_(claims_of(rows, rule)),
        is_in_layer_(graph.strands().layer_count),
        layer_counts_(rows.size()) {}

  void cross(HalfEdge half) {
    graph_.for_each_use(half, [&](const Strand& ring, bool /*forward*/) {
      poll_interrupt();
      const Index row = row_of(ring, rows_);
      is_in_layer_[ring.layer].flip();
      if (is_in_layer_[ring.layer]) {
        if (layer_counts_[row]++ == 0) present_.insert(claims_[row]);
      } else if (--layer_counts_[row] == 0) {
        present_.erase(claims_[row]);
      }
    });
  }

  Index depth() const { return static_cast<Index>(present_.size()); }
  Index best_row() const { return present_.empty() ? no_index : present_.begin()->second; }

 private:
  const Graph& graph_;
  std::span<const Geometry> rows_;
  Vector<Claim> claims_;
  Vector<bool> is_in_layer_;
  Vector<Index> layer_counts_;  // By row.
  std::set<Claim, std::less<>, ArenaAllocator<Claim>> present_;
};

// Works inward from the faces of one row, so that each overlap has settled neighbours. The owner of a neighbour covers
// the overlap too, unless one of its rings lies between them.
void settle_by_borders(const Graph& graph, std::span<const Geometry> rows, std::span<const Index> depths,
                       Owners& owners) {
  FaceBorders borders(graph);
  BorderTally tally(graph, rows.size());
  Choice is_settled(graph.face_count());
  for (const Index face : order_by_key(depths)) {
    if (depths[face] > 1) {
      for (HalfEdge half = borders.take(face); half != no_index; half = borders.take(face)) {
        const Index neighbour = graph.right_face(half);
        bool reaches = is_settled[neighbour] != 0 && owners[neighbour] != no_index;
        graph.for_each_use(half, [&](const Strand& ring, bool /*forward*/) {
          reaches = reaches && row_of(ring, rows) != owners[neighbour];
        });
        if (reaches) tally.add(owners[neighbour], half);
      }
      if (const Index row = tally.take_longest(); row != no_index) owners[face] = row;
    }
    is_settled[face] = 1;
  }
}

}  // namespace

Owners settle_overlaps(const Graph& graph, std::span<const Geometry> rows, OverlapRule rule) {
  Owners owners(graph.face_count());
  Vector<Index> depths(graph.face_count());
  Cover cover(graph, rows, rule);
  walk_faces(
      graph, [&](HalfEdge half) { cover.cross(half); },
      [&](Index face) {
        owners[face] = cover.best_row();
        depths[face] = cover.depth();
      });
  if (rule == OverlapRule::longest_border) settle_by_borders(graph, rows, depths, owners);
  return owners;
}

}  // namespace spatial
