// What the ways of simplifying share: each chooses positions in a path, and thin_paths() makes the value.
#pragma once

#include <functional>
#include <span>

#include "geometry/builder.h"
#include "geometry/loan.h"

namespace spatial {

enum class PathRole : std::uint8_t { point, line, shell, hole };

inline bool is_ring(PathRole role) { return role == PathRole::shell || role == PathRole::hole; }

inline std::size_t fewest_vertices(PathRole role) {
  if (role == PathRole::point) return 1;
  return role == PathRole::line ? 2 : 4;
}

// Refuses coordinates that are not finite, as thin_paths() would.
inline bool has_nothing_to_thin(const Geometry& geometry) {
  require_finite(geometry);
  return geometry.dimension() < 1;
}

// The ordinates that a result takes for each vertex of a value, by its number: its own, unless they are replaced.
struct Ordinates {
  explicit Ordinates(const Given& own) : xy(own.xy()), z(own.z()), m(own.m()), has_m(own.has_m()) {}

  Vertex vertex(Index n) const { return {xy[n], z.empty() ? 0 : z[n], has_m ? m[n] : 0}; }

  std::span<const XY> xy;
  std::span<const double> z;
  std::span<const double> m;
  bool has_m;
};

// Lists the positions in a path of the vertices that stay, in their new order. It gets the list empty.
using PathThinner = std::function<void(const Path&, PathRole, Vector<Index>&)>;

namespace detail {
Value thin_paths(const Geometry& geometry, const Ordinates& ordinates, const PathThinner& thin);
}

// A value of the same type with each path thinned, and without the atoms and holes that collapse. A path's ordinates
// are read after it is thinned.
template <class Thinner>
Value thin_paths(const Geometry& geometry, const Ordinates& ordinates, const Thinner& thin) {
  return detail::thin_paths(geometry, ordinates, std::cref(thin));  // A reference needs no allocation.
}
template <class Thinner>
Value thin_paths(const Geometry& geometry, const Thinner& thin) {
  return thin_paths(geometry, Ordinates(geometry), thin);
}

// Sets `kept` to the positions below `count` for which stays(position), with no branch on the answer.
template <class Stays>
void keep_where(Index count, Vector<Index>& kept, Stays stays) {
  poll_interrupt();
  kept.resize(count);
  auto end = kept.begin();
  for (Index n = 0; n < count; ++n) {
    *end = n;
    end += stays(n) ? 1 : 0;
  }
  kept.erase(end, kept.end());
}

// Whether any vertex has the X and Y of the one before it in its path.
bool has_repeated_xy(const Geometry& geometry);

}  // namespace spatial
