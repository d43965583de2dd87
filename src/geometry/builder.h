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
// A short line, an open ring or a member of the wrong type is refused with Fault::invalid_argument and no position,
// which a reader can add.
#pragma once

#include "geometry/encoder.h"
#include "geometry/value.h"

namespace spatial {

// How deep parts may lie within parts. Code may recurse over members because of it.
constexpr std::size_t max_nesting = 200;

// The most vertices in one value: what 1 GB holds in XY.
constexpr std::size_t max_vertices = 60'000'000;

// Refuses a result of this many vertices before any work goes into it, if no value could hold it.
void require_room_for(double vertex_count);

class Builder {
 public:
  explicit Builder(const Frame& frame) { draft_.frame = frame; }

  const Frame& frame() const { return draft_.frame; }
  // For readers that learn it late. Ordinates may change only before the first vertex.
  void set_frame(const Frame& frame) { draft_.frame = frame; }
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

  // Takes exactly one closed part.
  Value finish() const { return encode(draft_); }

 private:
  struct OpenPart {
    format::Member member;
    std::size_t first_closed = 0;
  };

  void check_path(std::span<const XY> path) const;
  void drop_vertex();

  Draft draft_;
  Vector<OpenPart> open_;
  Vector<format::Member> closed_;  // Members of mixed collections that are still open.
};

Value make_point(const Frame& frame, const Vertex& vertex);
Value make_empty(const Frame& frame, Type type);
Value make_multi_point(const Frame& frame, std::span<const XY> points);

// A line, or a polygon or triangle without holes.
template <class Vertices>
Value make_atom(const Frame& frame, Type type, const Vertices& vertices) {
  Builder builder(frame);
  builder.add_atom(type, vertices);
  return builder.finish();
}

// A part as a value of its own, in its own frame or another.
Value extract(const Part& part);
Value extract(const Part& part, const Frame& frame);

// A value of the same structure, for which rewrite(atom, path, builder) adds the vertices of each path.
template <class Rewrite>
Value rewrite_paths(const Geometry& geometry, const Frame& frame, Rewrite&& rewrite) {
  Builder builder(frame);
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
  return builder.finish();
}

// A value of the same structure with each vertex replaced by move(vertex).
template <class Move>
Value map_vertices(const Geometry& geometry, const Frame& frame, Move&& move) {
  return rewrite_paths(geometry, frame, [&](const Part& /*atom*/, const Path& path, Builder& builder) {
    for (const Vertex vertex : path.vertices()) {
      poll_interrupt();
      builder.add(move(vertex));
    }
  });
}

}  // namespace spatial
