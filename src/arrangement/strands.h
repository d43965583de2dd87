// The linework that goes through the engine. A strand is one line or ring, or a piece of one, with a note of where it
// came from: JTS's SegmentString. All strands lie end to end in flat arrays, so one number names a vertex, and the
// segment that starts at it.
//
//   Strands strands;
//   strands.add(a, first_operand);
//   strands.add(b, second_operand);
//   const Graph graph(std::move(strands), precision);
//
// No two vertices in a row of one strand are equal, so a path of no length leaves one vertex and no segment. The
// strands of a layer must together be closed, though each need not be: every point is the end of an even number of
// them. Noding inserts vertices, but keeps the strands and their order. Strands point at their sources, which must
// outlive them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "geometry/geometry.h"
#include "geometry/space.h"
#include "kernel/memory.h"

namespace spatial {

template <class Space>
constexpr bool is_planar = std::is_same_v<Space, Planar>;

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
  Vector<Origin> origins;                  // One for each of xy.
  Vector<globe::Position> positions = {};  // One for each of xy on the globe, where they say which vertices are equal.
  Index layer_count = 0;

  // Closed lines that are filled together.
  static Strands of_one_layer(const Geometry& curves);

  bool is_on_globe() const { return !positions.empty(); }
  Index size() const { return static_cast<Index>(xy.size()); }
  const Strand& strand_of(Index vertex) const { return strands[origins[vertex].strand]; }

  // A segment goes by the number of its first vertex, and always has some length.
  bool starts_segment(Index vertex) const {
    return vertex + 1 < size() && origins[vertex].strand == origins[vertex + 1].strand;
  }
  Segment segment(Index vertex) const { return {xy[vertex], xy[vertex + 1]}; }

  template <class Space>
  const Vector<typename Space::Point>& points() const {
    if constexpr (is_planar<Space>) {
      return xy;
    } else {
      return positions;
    }
  }
  template <class Space>
  typename Space::Line line(Index vertex) const {
    return {points<Space>()[vertex], points<Space>()[vertex + 1]};
  }

  // Calls visit(first_vertex, last_vertex) for each strand that has a segment.
  template <class Visitor>
  void for_each_strand(Visitor&& visit) const {
    for (Index first = 0, last = 0; first < size(); first = ++last) {
      while (starts_segment(last)) ++last;
      if (last != first) visit(first, last);
    }
  }

  // A point that repeats the last of its strand only takes over the segment that starts there.
  void append(XY point, Origin origin) {
    if (!xy.empty() && xy.back() == point && takes_over(origin)) return;
    xy.push_back(point);
    origins.push_back(origin);
  }
  void append(const globe::Position& point, Origin origin);

  // `first_vertex` is the number of the first point in the strand's source. Degrees need a source that is geodetic.
  void add(const Strand& strand, std::span<const XY> points, Index first_vertex = 0);
  void add(const Strand& strand, std::span<const globe::Position> points, Index first_vertex = 0);

  // Every line and ring of a geometry, each polygon as a layer of its own. Points have no part in the linework.
  void add(const Geometry& geometry, Operand operand);

  // The same within `window`, at the cost of what comes near it. Outside the window the areas are arbitrary.
  void add_within(const Box& window, const Geometry& geometry, Operand operand);

  // Empties the arrays of vertices, to be filled anew, and returns what they held.
  Strands take_vertices(std::size_t room);

 private:
  bool takes_over(Origin origin) {
    if (origins.back().strand != origin.strand) return false;
    if (origin.is_source_vertex || !origins.back().is_source_vertex) origins.back() = origin;
    return true;
  }
};

}  // namespace spatial
