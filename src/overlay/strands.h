// The linework that goes through the engine: lines and rings laid end to end in flat arrays.
#pragma once

#include "geometry/geometry.h"
#include "kernel/memory.h"

namespace spatial {

// Which side of a set operation something is on, as a bit, so that masks can say "both".
enum Operand : std::uint8_t { first_operand = 1, second_operand = 2 };

struct Strand {
  const Geometry* source = nullptr;  // Gives it Z and M. Null for a strand that the engine drew.
  Index layer = no_index;            // The rings of a layer are filled together. A line has none.
  Operand operand = first_operand;
};

// Where a vertex, and the segment that starts at it, came from.
struct Origin {
  Index strand = 0;
  Index source_vertex : 30 = 0;  // The start of the source's segment.
  bool is_source_vertex : 1 = true;
  bool is_unchecked : 1 = true;  // The segment may still cross or touch another.
};

struct Strands {
  Vector<Strand> strands;
  Vector<XY> xy;
  Vector<Origin> origins;  // One for each of xy.
  Index layer_count = 0;

  Index size() const { return static_cast<Index>(xy.size()); }
  const Strand& strand_of(Index vertex) const { return strands[origins[vertex].strand]; }

  // A segment goes by the number of its first vertex, and always has some length.
  bool starts_segment(Index vertex) const {
    return vertex + 1 < size() && origins[vertex].strand == origins[vertex + 1].strand;
  }
  Segment segment(Index vertex) const { return {xy[vertex], xy[vertex + 1]}; }

  // A point that repeats the last of its strand only takes over the segment that starts there.
  void append(XY point, Origin origin) {
    if (!xy.empty() && xy.back() == point && origins.back().strand == origin.strand) {
      if (origin.is_source_vertex || !origins.back().is_source_vertex) origins.back() = origin;
      return;
    }
    xy.push_back(point);
    origins.push_back(origin);
  }

  // `first_vertex` is the number of the first point in the strand's source.
  void add(const Strand& strand, std::span<const XY> points, Index first_vertex = 0);

  // Every line and ring of a geometry, each polygon as a layer of its own. Points have no part in the linework.
  void add(const Geometry& geometry, Operand operand);

  // The same within `window`, at the cost of what comes near it. Outside the window the areas are arbitrary.
  void add_within(const Box& window, const Geometry& geometry, Operand operand);

  // Empties the arrays of vertices, to be filled anew, and returns what they held.
  Strands take_vertices(std::size_t room);
};

}  // namespace spatial
