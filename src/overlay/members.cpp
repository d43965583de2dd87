#include "overlay/members.h"

namespace spatial {

Value paths_as_lines(const Geometry& geometry) {
  Builder builder(geometry.frame());
  builder.begin(Type::multi_line_string);
  for (const Path path : geometry.paths()) {
    if (path.size() > 1) builder.add_atom(Type::line_string, path);
  }
  builder.end();
  return builder.finish();
}

Value most_specific(Frame frame, std::span<const Value> parts, Type if_empty) {
  Vector<Part> atoms;
  bool has_pieces = false;  // These share edges, which the members of a multipolygon may not.
  for (const Value& part : parts) {
    has_pieces |= part.is_geodetic() && part.type() == Type::collection && part.has_areas();
    for (const Part atom : part.atoms()) {
      if (!atom.is_empty()) atoms.push_back(atom);
    }
  }
  if (atoms.empty()) return make_empty(frame, if_empty);
  return gather(frame, atoms, has_pieces ? Wrapping::collection : Wrapping::tightest_if_many);
}

}  // namespace spatial
