// Makes values, and is the one place that enforces their structure.
//
//   Builder builder(frame);
//   builder.begin(Type::multi_polygon);
//   builder.begin(Type::polygon);
//   for (XY p : shell) builder.add(p);
//   builder.end_path();
//   builder.end();
//   builder.end();
//   return builder.finish();
//
// A malformed path or a member of the wrong type is refused with Fault::invalid_argument and no position, which a
// reader can add. Where the structure is known beforehand, geometry/fixed_builder.h is quicker.
#pragma once

#include <optional>
#include <string_view>
#include <type_traits>

#include "geometry/encoder.h"
#include "geometry/fixed_builder.h"

namespace spatial {

// How deep parts may lie within parts. Code may recurse over members because of it.
constexpr std::size_t max_nesting = 200;

// The most vertices in one value: what 1 GB holds in XY.
constexpr std::size_t max_vertices = 60'000'000;

// Refuses a result of this many vertices before any work goes into it, if no value could hold it.
void require_room_for(double vertex_count);

struct Malformation {
  std::string_view reason;  // As ST_IsValidReason gives it.
  XY location;
};

class Builder {
 public:
  explicit Builder(const Frame& frame, Tolerated tolerated = Tolerated::nothing) : tolerated_(tolerated) {
    draft_.frame = frame;
  }

  const Frame& frame() const { return draft_.frame; }
  // For readers that learn it late. The vertices so far get 0 for an ordinate that it adds.
  void set_frame(const Frame& frame);
  void reserve(std::size_t vertex_count);

  // Opens and closes a part. Closing an atom also ends its open path.
  void begin(Type type);
  void end();

  // These extend the open path. Ordinates that the frame lacks are dropped, and those that the source lacks are 0.
  void add(const Vertex& vertex) {
    draft_.xy.push_back(vertex.xy);
    if (frame().has_z) draft_.z.push_back(vertex.z);
    if (frame().has_m) draft_.m.push_back(vertex.m);
  }
  void add(XY xy) { add(Vertex{xy}); }
  void add(std::span<const XY> points);
  void add(std::span<const Vertex> vertices);
  void add(const Path& path);
  // That many vertices, whose X and Y the caller fills in before it adds more.
  std::span<XY> extend(std::size_t count);

  // A path with no vertex is dropped, and so is a point that is all NaN.
  void end_path();

  // Whole parts. `vertices` is whatever add() takes.
  template <class Vertices>
  void add_atom(Type type, const Vertices& vertices) {
    begin(type);
    add(vertices);
    end();
  }
  void add_part(const Part& part) { add_part_as(part.type(), part); }
  void add_part_as(Type type, const Part& part);

  // These take exactly one closed part. The first refuses one that is not plain.
  Value finish() const { return Value(encode(draft_)); }
  GivenValue finish_as_given() const { return encode(draft_); }

  // The first that it has kept.
  const std::optional<Malformation>& malformation() const { return malformation_; }

 private:
  struct OpenPart {
    format::Member member;
    std::size_t first_closed = 0;
  };

  void check_path(std::span<const XY> path);
  void check_ring(std::span<const XY> ring, std::size_t fewest, Tolerated level);
  void check_joint();
  void check_curved_ring(const format::Member& ring);
  template <class... Pieces>
  void keep_or_refuse(Tolerated level, const Malformation& malformation, const Pieces&... message);
  void drop_vertex();

  Tolerated tolerated_;
  std::optional<Malformation> malformation_;
  Draft draft_;
  SmallVector<OpenPart, 4> open_;
  SmallVector<format::Member, 4> closed_;  // Members of mixed parts that are still open.
};

Value make_point(const Frame& frame, const Vertex& vertex);
Value make_empty(const Frame& frame, Type type);
Value make_multi_point(const Frame& frame, std::span<const XY> points);

// A point, a line, or a polygon or triangle without holes.
Value make_atom(const Frame& frame, Type type, std::span<const XY> points);
Value make_atom(const Frame& frame, Type type, std::span<const Vertex> vertices);
Value make_atom(const Frame& frame, Type type, const Path& path);
GivenValue make_atom_as_given(const Frame& frame, Type type, const Path& path);

// A part as a value of its own, in its own frame or another.
Value extract(const Part& part);
Value extract(const Part& part, const Frame& frame);
GivenValue extract_as_given(const Part& part);

// A value of the same structure, for which rewrite(atom, path, builder) adds the vertices of each path. A Geometry
// gives a Value, and a Given a GivenValue.
template <std::derived_from<Given> View, class Rewrite>
auto rewrite_paths(const View& geometry, const Frame& frame, Rewrite&& rewrite) {
  constexpr bool is_plain = std::derived_from<View, Geometry>;
  Builder builder(frame, is_plain ? Tolerated::nothing : Tolerated::everything);
  builder.reserve(geometry.vertex_count());
  const auto copy = [&](const auto& self, const Part& part) -> void {
    builder.begin(part.type());
    if (is_atom(part.type())) {
      for (const Path path : part.paths()) {
        rewrite(part, path, builder);
        builder.end_path();
      }
    }
    for (const Part member : part.members()) self(self, member);
    builder.end();
  };
  copy(copy, geometry.root());
  return std::conditional_t<is_plain, Value, GivenValue>(builder.finish_as_given());
}

// A value of the same structure with each vertex replaced by move(vertex).
template <std::derived_from<Given> View, class Move>
auto map_vertices(const View& geometry, const Frame& frame, Move&& move) {
  constexpr bool is_plain = std::derived_from<View, Geometry>;
  FixedBuilder builder(geometry, frame);
  for (Index n = 0; n < geometry.vertex_count(); ++n) {
    poll_interrupt();
    builder.set(n, move(geometry.vertex(n)));
  }
  return std::conditional_t<is_plain, Value, GivenValue>(
      builder.finish(is_plain ? Tolerated::nothing : Tolerated::everything));
}

}  // namespace spatial
