// Turns what a Builder has gathered into the stored format, with its box, tree and hash.
#pragma once

#include <optional>

#include "geometry/value.h"
#include "kernel/small_vector.h"

namespace spatial {

// A value's tables in full, before those that say nothing are left out.
struct Draft {
  Frame frame;
  Type type = Type::collection;
  SmallVector<XY, 32> xy;
  SmallVector<double, 8> z;
  SmallVector<double, 8> m;
  SmallVector<Index, 8> path_starts{0};  // Each path's first vertex, then the count of vertices.
  SmallVector<Index, 8> atom_starts{0};  // Each atom's first path, then the count of paths.
  SmallVector<Type, 8> atom_types;
  SmallVector<format::Member, 4> members;
  bool has_curved_type = false;
  bool is_malformed = false;

  Index path_count() const { return static_cast<Index>(path_starts.size() - 1); }
  Index atom_count() const { return static_cast<Index>(atom_starts.size() - 1); }
  std::span<const XY> path(Index n) const {
    return std::span(xy).subspan(path_starts[n], path_starts[n + 1] - path_starts[n]);
  }
};

// Takes linear time.
GivenValue encode(const Draft& draft);
Value encode_point(const Frame& frame, const std::optional<Vertex>& vertex);

}  // namespace spatial
