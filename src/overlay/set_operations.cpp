// The operations on two geometries.
#include "geometry/builder.h"
#include "overlay/combination.h"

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

}  // namespace

Value overlay(SetOperation operation, const Geometry& a, const Geometry& b, const Precision& precision) {
  const Combination combination{operation, alone(a), alone(b), precision, usual_extras(operation, precision)};
  const bool are_apart = a.is_empty() || b.is_empty() || (precision.is_full() && !a.box().intersects(b.box()));
  if ((operation == SetOperation::intersection && are_apart) ||
      (operation == SetOperation::difference && a.is_empty())) {
    return make_empty(combination.frame(), empty_type(operation, a, b));
  }
  return combination.run(empty_type(operation, a, b));
}

}  // namespace spatial
