#include "validity/validity.h"

#include "geometry/builder.h"
#include "geometry/space.h"
#include "validity/defects.h"

namespace spatial {
namespace {

bool is_surface_in_space(Type type) {
  return type == Type::triangle || type == Type::multi_surface || is_polyhedral(type);
}

// Whether `path` has that many vertices, not counting one that repeats the last.
template <class Space>
bool has_enough_vertices(std::span<const XY> path, int count) {
  for (std::size_t n = 1; n < path.size() && count > 1; ++n)
    count -= static_cast<int>(Space::point(path[n]) != Space::point(path[n - 1]));
  return count <= 1;
}

void find_coordinate_defects(const Geometry& geometry, Defects& defects) {
  for (const XY p : geometry.xy()) {
    poll_interrupt();
    if (!is_finite(p) && defects.add("Invalid Coordinate", p) == Flow::stop) return;
  }
}

void find_count_defects(const Geometry& geometry, Defects& defects) {
  const int needed = geometry.has_areas() ? 4 : 2;
  for (const Path path : geometry.paths()) {
    poll_interrupt();
    if (geometry.is_geodetic() ? has_enough_vertices<Spherical>(path.xy(), needed)
                               : has_enough_vertices<Planar>(path.xy(), needed))
      continue;
    if (defects.add("Too few points in geometry component", path.xy().front()) == Flow::stop) return;
  }
}

void find_shape_defects(const Geometry& geometry, SelfTouch self_touch, Defects& defects) {
  if (geometry.dimension() < 1) return;
  if (geometry.type() == Type::collection) {
    for (const Part member : geometry.root().members()) {
      if (!defects.is_full()) find_shape_defects(extract(member), self_touch, defects);
    }
    return;
  }
  if (is_surface_in_space(geometry.type())) {
    find_surface_defects(geometry, self_touch, defects);
    return;
  }
  const std::size_t before = defects.report_count();
  find_count_defects(geometry, defects);
  if (defects.report_count() == before && geometry.has_areas()) find_area_defects(geometry, self_touch, defects);
}

}  // namespace

std::optional<Defect> first_malformation(const Given& given) {
  if (!given.is_malformed()) return std::nullopt;
  Builder builder(given.frame(), Tolerated::everything);
  builder.add_part(given.root());
  const std::optional<Malformation>& found = builder.malformation();
  return found ? std::optional(Defect{found->reason, found->location}) : std::nullopt;
}

Vector<Defect> find_defects(const Geometry& geometry, std::size_t limit, SelfTouch self_touch) {
  Defects defects(limit);
  if (geometry.is_finite()) {
    find_shape_defects(geometry, self_touch, defects);
  } else {
    find_coordinate_defects(geometry, defects);
  }
  return defects.take();
}

}  // namespace spatial
