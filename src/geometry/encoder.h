// Turns what a Builder has gathered into the stored format, with its box, tree and hash.
#pragma once

#include <optional>

#include "geometry/value.h"

namespace spatial {

// A value's tables in full, before those that say nothing are left out.
struct Draft {
  Frame frame;
  Type type = Type::collection;
  Vector<XY> xy;
  Vector<double> z;
  Vector<double> m;
  Vector<Index> path_starts{0};  // Each path's first vertex, then the count of vertices.
  Vector<Index> atom_starts{0};  // Each atom's first path, then the count of paths.
  Vector<Type> atom_types;
  Vector<format::Member> members;
  bool has_curved_type = false;
  bool is_malformed = false;

  Index path_count() const { return static_cast<Index>(path_starts.size() - 1); }
  Index atom_count() const { return static_cast<Index>(atom_starts.size() - 1); }
  Type type_of_atom(Index n) const { return is_mixed(type) ? atom_types[n] : atom_type(type); }
  std::span<const XY> path(Index n) const {
    return std::span(xy).subspan(path_starts[n], path_starts[n + 1] - path_starts[n]);
  }
};

// Takes linear time.
GivenValue encode(const Draft& draft);
Value encode_point(const Frame& frame, const std::optional<Vertex>& vertex);

}  // namespace spatial
