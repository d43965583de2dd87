// The operations on two geometries.
#include "geometry/builder.h"
#include "overlay/combination.h"
#include "relate/relate.h"

namespace spatial {
namespace {

// The type of an empty result, as PostGIS has it.
Type empty_type(SetOperation operation, const Geometry& a, const Geometry& b) {
  if (operation == SetOperation::intersection) {
    if (a.is_empty() || b.is_empty()) return b.is_empty() ? b.type() : a.type();
    return type_of_dimension(std::min(a.dimension(), b.dimension()));
  }
  if (operation == SetOperation::difference) return a.is_empty() ? a.type() : type_of_dimension(a.dimension());
  if (a.is_empty() && b.is_empty()) return operation == SetOperation::union_ ? b.type() : a.type();
  return type_of_dimension(std::max(a.dimension(), b.dimension()));
}

bool are_apart(const Geometry& a, const Geometry& b, const Precision& precision) {
  if (a.is_empty() || b.is_empty()) return true;
  return a.is_geodetic() ? !intersects(a, b) : precision.is_full() && !a.box().intersects(b.box());
}

// On the globe the whole of a large input goes through the graph. This spares that if it has nothing to add.
bool swallows(const Geometry& large, const Geometry& small) {
  return large.is_geodetic() && large.vertex_count() > std::max(small.vertex_count(), format::max_unindexed_vertices) &&
         large.has_areas() && large.frame() == large.frame().flat() && contains_properly(large, small);
}

}  // namespace

Value overlay(SetOperation operation, const Geometry& a, const Geometry& b, const Precision& precision) {
  const Combination combination{operation, alone(a), alone(b), precision, usual_extras(operation, precision)};
  const bool is_intersection = operation == SetOperation::intersection;
  if ((is_intersection && are_apart(a, b, precision)) || (operation == SetOperation::difference && a.is_empty())) {
    return make_empty(combination.frame(), empty_type(operation, a, b));
  }
  if (is_intersection && swallows(a, b)) return resolve(b);
  if (is_intersection && swallows(b, a)) return resolve(a);
  return combination.run(empty_type(operation, a, b));
}

}  // namespace spatial
