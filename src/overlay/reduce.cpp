// Precision reduction.
#include "geometry/has_length.h"
#include "geometry/members.h"
#include "overlay/combination.h"
#include "overlay/meetings.h"
#include "validity/validity.h"

namespace spatial {
namespace {

// Points and lines are valid wherever their vertices fall, so they keep their course, straight up too.
Value round_each_vertex(const Geometry& geometry, const Precision& precision) {
  Vector<Value> atoms;
  Vector<Vertex> rounded;
  for (const Path path : geometry.paths()) {
    rounded.clear();
    for (Index n = 0; n < path.size(); ++n) {
      poll_interrupt();
      Vertex vertex = path.vertex(n);
      const bool is_upright = n > 0 && vertex.xy == path.xy()[n - 1] && !same_vertex(vertex, path.vertex(n - 1));
      vertex.xy = precision.round(vertex.xy);
      if (rounded.empty() || rounded.back().xy != vertex.xy || is_upright) extend_line(rounded, vertex);
    }
    if (geometry.has_points() || has_length(rounded, &Vertex::xy))
      atoms.push_back(make_atom(geometry.frame(), atom_type(geometry.type()), rounded));
  }
  return most_specific(geometry.frame(), atoms, atom_type(geometry.type()));
}

}  // namespace

Value reduce_precision(const Geometry& geometry, const Precision& precision) {
  require_finite(geometry);
  if (geometry.is_empty()) return Value::copy_of(geometry);
  if (geometry.type() == Type::collection) {
    return change_members(geometry, [&](const Geometry& member) { return reduce_precision(member, precision); });
  }
  if (geometry.type() > Type::collection) {  // A surface keeps its patches if it can.
    Value rounded = map_vertices(geometry, geometry.frame(),
                                 [&](const Vertex& v) { return Vertex{precision.round(v.xy), v.z, v.m}; });
    if (is_valid(rounded)) return rounded;
  }
  return geometry.has_areas() ? dissolve(geometry, precision, Extras::none) : round_each_vertex(geometry, precision);
}

}  // namespace spatial
