// The distance functions that boxes bound from below, and comparisons of them with a radius.
#pragma once

#include "pg/planner/expression.h"

namespace spatial::pg {

enum class Metric : std::uint8_t {
  plane,    // Of geometry.
  globe,    // Of geography.
  degrees,  // Of geometry that is read as longitude and latitude, and measured on the globe.
};

struct DistanceCall {
  Metric metric = Metric::plane;
  Oid function = InvalidOid;
  List* arguments = NIL;
  bool is_on_sphere = false;   // Unless a third argument gives the figure.
  bool has_more_axes = false;  // Than X and Y.

  Node* operand(std::size_t side) const { return static_cast<Node*>(list_nth(arguments, static_cast<int>(side))); }
  Node* figure() const { return list_length(arguments) > 2 ? operand(2) : nullptr; }

  // An expression for the fewest metres in a radian, which reads the SRID of operand(side). Not for the plane.
  Node* least_radius(std::size_t side) const;
};

// Nothing unless the function is declared with SUPPORT spatial_support, which also gets this library loaded in time.
std::optional<DistanceCall> find_distance_call(Node* expression);

// A clause that can only be true if the distance is at most the radius, or that is NaN.
struct DistanceTest {
  DistanceCall distance;
  Node* radius = nullptr;
};

std::optional<DistanceTest> find_distance_test(Node* clause);

}  // namespace spatial::pg
