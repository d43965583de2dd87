// Cleaning snaps all rings together, nodes them into one graph, and gives each face to at most one row. Each row is
// then traced from that same graph with all its vertices. So whatever the input and the rounding, rows cannot overlap,
// and what they share they share bit for bit.
#include <algorithm>
#include <utility>

#include "arrangement/arrangement.h"
#include "coverage/borders.h"
#include "coverage/owners.h"
#include "coverage/snapping.h"
#include "geometry/builder.h"
#include "kernel/options.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Far above the rounding of doubles, and far below what anyone surveys. It is PostGIS's too.
constexpr double default_snap_fraction = 1e-8;

double default_snap_distance(const Strands& rings) {
  const Box box = Box::of(rings.xy);
  return box.is_empty() ? 0 : norm(box.high * default_snap_fraction - box.low * default_snap_fraction);
}

Graph graph_of(std::span<const Geometry> rows, std::optional<double> snap_distance) {
  Strands rings = rings_of(rows);
  const double distance = snap_distance ? *snap_distance : default_snap_distance(rings);
  if (distance > 0) snap_together(rings, distance);
  return {std::move(rings), {}};
}

// Writes the faces of each row as polygons. Z and M come from the row's own input alone.
class RowWriter {
 public:
  RowWriter(const Graph& graph, std::span<const Geometry> rows, const Owners& owners)
      : graph_(graph), strands_(graph.strands()), rows_(rows) {
    const auto parts = [&](Index edge) {
      return owners[graph.left_face(edge * 2)] != owners[graph.right_face(edge * 2)];
    };
    rings_ =
        trace_rings(graph, join_faces(graph, choose(owners, [](Index owner) { return owner != no_index; }), parts));
    for (const Index ring : rings_.order) ring_owners_.push_back(owners[rings_.region_of(ring)]);
    by_owner_ = order_by_key(ring_owners_);
  }

  // Rows must be asked for in ascending order.
  Value write(Index row) {
    Vector<Index> rings;
    for (; next_ring_ < by_owner_.size() && ring_owners_[by_owner_[next_ring_]] == row; ++next_ring_) {
      rings.push_back(rings_.order[by_owner_[next_ring_]]);
    }
    const Frame frame = rows_[row].frame();
    if (rings.empty()) return make_empty(frame, Type::polygon);
    if (frame != frame.flat()) note_own_vertices(row);
    const auto is_shell = [&](Index ring) { return rings_.is_shell[ring] != 0; };
    const bool is_multi = std::ranges::count_if(rings, is_shell) > 1;
    Builder builder(frame);
    if (is_multi) builder.begin(Type::multi_polygon);
    for (std::size_t n = 0; n < rings.size(); ++n) {
      if (is_shell(rings[n])) builder.begin(Type::polygon);
      const std::span<const Index> walk = rings_.walks[rings[n]];
      for (auto vertex = walk.rbegin(); vertex != walk.rend(); ++vertex) {
        poll_interrupt();
        const Index first = graph_.first_at(*vertex);
        builder.add(frame == frame.flat() ? Vertex{strands_.xy[first]} : sample(first, rows_[row]));
      }
      builder.end_path();
      if (n + 1 == rings.size() || is_shell(rings[n + 1])) builder.end();
    }
    if (is_multi) builder.end();
    return builder.finish();
  }

 private:
  bool is_of(Index vertex, const Geometry& row) const { return strands_.strand_of(vertex).source == &row; }

  // A vertex of the input beats a point on one of its segments.
  void note_own_vertices(Index row) {
    own_vertices_.resize(strands_.size());
    for (; next_vertex_ < strands_.size() && row_of(strands_.strand_of(next_vertex_), rows_) <= row; ++next_vertex_) {
      poll_interrupt();
      std::optional<Index>& own = own_vertices_[graph_.first_at(next_vertex_)];
      if (!own || !is_of(*own, rows_[row]) || !strands_.origins[*own].is_source_vertex) own = next_vertex_;
    }
  }

  Vertex sample(Index first, const Geometry& row) const {
    ZMSample sample(strands_.xy[first]);
    if (const std::optional<Index> own = own_vertices_[first]; own && is_of(*own, row)) {
      sample.offer(row, strands_.origins[*own].source_vertex, strands_.origins[*own].is_source_vertex);
    }
    sample.complete_from(row);
    return sample.vertex();
  }

  const Graph& graph_;
  const Strands& strands_;
  std::span<const Geometry> rows_;
  Rings rings_;
  Vector<Index> ring_owners_;  // In the order of the rings.
  Vector<Index> by_owner_;
  Vector<std::optional<Index>> own_vertices_;  // By the first vertex at each position: one of the latest row there.
  Index next_ring_ = 0;
  Index next_vertex_ = 0;
};

}  // namespace

OverlapRule parse_overlap_rule(std::string_view word) {
  return Option{"overlapMergeStrategy", word}.choose<OverlapRule>(
      {{"MERGE_LONGEST_BORDER", OverlapRule::longest_border},
       {"MERGE_MAX_AREA", OverlapRule::largest_area},
       {"MERGE_MIN_AREA", OverlapRule::smallest_area},
       {"MERGE_MIN_INDEX", OverlapRule::first_row}});
}

RowResults clean_coverage(std::span<const Geometry> rows, const CleanOptions& options) {
  require_not_negative(options.gap_width, "the gap width");
  require_finite(options.snap_distance.value_or(0), "the snapping distance");
  require_not_negative(options.snap_distance.value_or(0), "the snapping distance");
  const Graph graph = graph_of(rows, options.snap_distance);
  Owners owners = settle_overlaps(graph, rows, options.overlap_rule);
  if (options.gap_width > 0) close_gaps(graph, rows.size(), options.gap_width, owners);
  RowWriter writer(graph, rows, owners);
  RowResults results(rows.size());
  for (Index row = 0; row < rows.size(); ++row) {
    poll_interrupt();
    if (rows[row].has_areas()) results[row] = writer.write(row);
  }
  return results;
}

}  // namespace spatial
