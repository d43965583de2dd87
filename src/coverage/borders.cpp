#include "coverage/borders.h"

#include <algorithm>
#include <bit>

#include "geometry/builder.h"
#include "kernel/equal_points.h"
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

Borders::Borders(std::span<const Geometry> rows) : rows_(rows), rings_(rings_of(rows)) {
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

// By hashing. But a ring that has just run along an earlier one mostly goes on doing so, which is tried first.
void Borders::match_segments() {
  const std::span<const XY> xy = rings_.xy;
  const auto bits = static_cast<unsigned>(std::bit_width(xy.size() * 3 / 2 + 1));
  const auto slot_of = [&](Index n) -> std::size_t { return (hash_of(xy[n]) + hash_of(xy[n + 1])) >> (64 - bits); };
  const auto coincide = [&](Index s, Index t) {
    return (xy[s] == xy[t + 1] && xy[s + 1] == xy[t]) || (xy[s] == xy[t] && xy[s + 1] == xy[t + 1]);
  };
  Vector<Index> table(std::size_t{1} << bits, no_index);
  const auto look_up = [&](Index segment) {
    if (segment + hash_look_ahead + 1 < xy.size()) __builtin_prefetch(&table[slot_of(segment + hash_look_ahead)]);
    std::size_t slot = slot_of(segment);
    while (table[slot] != no_index && !coincide(table[slot], segment)) slot = (slot + 1) & (table.size() - 1);
    if (table[slot] == no_index) table[slot] = segment;
    return table[slot];
  };

  representatives_.resize(xy.size(), no_index);
  uses_.resize(xy.size());
  Index guess = no_index;
  for (Index segment = 0; segment < xy.size(); ++segment) {
    poll_interrupt();
    if (!rings_.starts_segment(segment)) continue;
    const bool is_guessed = guess < segment && is_representative(guess) && coincide(guess, segment);
    const Index first = is_guessed ? guess : look_up(segment);
    representatives_[segment] = first;
    guess = xy[first] == xy[segment] ? first + 1 : first - 1;
    std::uint8_t& uses = uses_[first][side_of(segment) ? 1 : 0];
    if (uses < 2) ++uses;
  }
}

}  // namespace spatial
