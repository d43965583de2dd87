// Going on in a straight line. Distances are in the plane, and Z and M go on changing at the same rate.
#pragma once

#include <optional>

#include "geometry/value.h"

namespace spatial {

// The point that far past `to` as seen from `from`, in the ordinates that both have. If they lie at one place, that is
// `to`. Nothing if one is empty.
std::optional<Value> project_past(const Geometry& from, const Geometry& to, double distance);

// A LineString with a new vertex that far past its end, and one that far before its start. A distance of 0 adds none,
// and a line with no length stays as it is. Nothing for an empty one.
std::optional<Value> extend(const Geometry& line, double forward, double backward);

}  // namespace spatial
