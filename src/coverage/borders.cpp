#include "coverage/borders.h"

#include <algorithm>
#include <utility>

#include "geometry/builder.h"
#include "kernel/predicates.h"

namespace spatial {

Strands rings_of(std::span<const Geometry> rows) {
  std::size_t vertex_count = 0;
  for (const Geometry& row : rows) {
    require_finite(row);
    if (row.has_areas()) vertex_count += row.vertex_count();
  }
  Strands rings;
  rings.take_vertices(vertex_count);
  for (const Geometry& row : rows) {
    poll_interrupt();
    if (!row.has_areas()) continue;
    for (const Part atom : row.atoms()) {
      const Strand strand{&row, rings.layer_count++};
      for (const Path path : atom.paths()) {
        rings.add(strand, dimension_of(atom.type()) == 2 ? path.xy() : std::span<const XY>{}, path.begin_vertex());
      }
    }
  }
  return rings;
}

Borders::Borders(std::span<const Geometry> rows) : rows_(rows), rings_(rings_of(rows)), distinct_(rings_.xy) {
  list_rings();
  match_segments();
}

void Borders::list_rings() {
  first_rings_.resize(rows_.size(), no_index);
  ring_starts_.push_back(0);
  for (Index ring = 0, end = 0; ring < rings_.strands.size(); ++ring) {
    poll_interrupt();
    const Index begin = end;
    while (end < rings_.size() && rings_.origins[end].strand == ring) ++end;
    ring_starts_.push_back(end);
    const Strand& strand = rings_.strands[ring];
    Index& first_ring = first_rings_[spatial::row_of(strand, rows_)];
    first_ring = std::min(first_ring, ring);
    const bool is_shell = ring == 0 || rings_.strands[ring - 1].layer != strand.layer;
    const bool is_clockwise = begin != end && ring_orientation(std::span(rings_.xy).subspan(begin, end - begin)) < 0;
    has_area_on_left_.push_back(is_shell != is_clockwise ? 1 : 0);
  }
}

// Lists the segments by their lower end. Those of one list coincide if they reach the same upper end.
void Borders::match_segments() {
  const auto lower_end = [&](Index segment) { return std::min(point_of(segment), point_of(segment + 1)); };
  const auto upper_end = [&](Index segment) { return std::max(point_of(segment), point_of(segment + 1)); };
  Vector<Index> first_from(points().size(), no_index);
  Vector<Index> next(rings_.size());
  for (Index segment = 0; segment < rings_.size(); ++segment) {
    poll_interrupt();
    if (rings_.starts_segment(segment)) next[segment] = std::exchange(first_from[lower_end(segment)], segment);
  }

  struct Arrival {
    Index from = no_index;
    Index segment = 0;
  };
  Vector<Arrival> arrivals(points().size());
  representatives_.resize(rings_.size(), no_index);
  uses_.resize(rings_.size());
  for (Index from = 0; from < points().size(); ++from) {
    for (Index segment = first_from[from]; segment != no_index; segment = next[segment]) {
      poll_interrupt();
      Arrival& arrival = arrivals[upper_end(segment)];
      if (arrival.from != from) arrival = {from, segment};
      representatives_[segment] = arrival.segment;
      std::uint8_t& uses = uses_[arrival.segment][side_of(segment) ? 1 : 0];
      if (uses < 2) ++uses;
    }
  }
}

}  // namespace spatial
