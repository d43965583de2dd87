// What the ways of simplifying share.
#pragma once

#include <functional>
#include <span>

#include "geometry/builder.h"

namespace spatial {

enum class PathRole : std::uint8_t { point, line, shell, hole };

inline bool is_ring(PathRole role) { return role == PathRole::shell || role == PathRole::hole; }

inline std::size_t fewest_vertices(PathRole role) {
  if (role == PathRole::point) return 1;
  return role == PathRole::line ? 2 : 4;
}

// Appends what stays of a path to a list, which it gets empty.
using PathThinner = std::function<void(const Path&, PathRole, Vector<Vertex>&)>;

// A value of the same type with each path thinned, and without the atoms and holes that collapse.
Value thin_paths(const Geometry& geometry, const Frame& frame, const PathThinner& thin);
inline Value thin_paths(const Geometry& geometry, const PathThinner& thin) {
  return thin_paths(geometry, geometry.frame(), thin);
}

// Appends the path's vertices at these positions.
void pick(const Path& path, std::span<const Index> positions, Vector<Vertex>& kept);

}  // namespace spatial
