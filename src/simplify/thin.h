// What the ways of simplifying share.
#pragma once

#include <functional>

#include "geometry/builder.h"

namespace spatial {

enum class PathRole : std::uint8_t { point, line, shell, hole };

inline std::size_t fewest_vertices(PathRole role) {
  if (role == PathRole::point) return 1;
  return role == PathRole::line ? 2 : 4;
}

using PathThinner = std::function<Vector<Vertex>(const Path&, PathRole)>;

// A value of the same type with thin(path, role) for each path, and without the atoms and holes that collapse.
Value thin_paths(const Geometry& geometry, const PathThinner& thin);

}  // namespace spatial
