#include "kernel/sphere.h"

#include <algorithm>

#include "kernel/error.h"
#include "kernel/interrupt.h"

namespace spatial {
namespace {

// Six micrometres on the Earth, and thousands of times what rounding can move a point.
constexpr double box_margin = 0x1p-40;

// How far the rounding of its ends can move the middle of an arc that is nearly a half turn. For others it is within
// the margin, and this gives 0.
double sway(XYZ a, XYZ b) {
  const double gap = magnitude(a + b);
  constexpr double error_of_ends = 0x1p-50;  // Four times what the two can be off their plane together.
  constexpr double diameter = 2;
  return gap > 0 && gap < error_of_ends / box_margin ? std::min(error_of_ends / gap, diameter) : 0;
}

struct Extent {
  std::array<double, 3> low{infinity, infinity, infinity};
  std::array<double, 3> high{-infinity, -infinity, -infinity};

  void add(XYZ p) {
    low = {std::min(low[0], p.x), std::min(low[1], p.y), std::min(low[2], p.z)};
    high = {std::max(high[0], p.x), std::max(high[1], p.y), std::max(high[2], p.z)};
  }

  // Where an arc turns back along an axis, it reaches as far as its whole circle does.
  void add_bulge(XYZ a, XYZ b) {
    const XYZ pole = pole_of(a, b);
    const XYZ leaving = cross(pole, a);
    const XYZ arriving = cross(pole, b);
    for (int axis = 0; axis < 3; ++axis) {
      if (leaving.along(axis) * arriving.along(axis) >= 0) continue;
      const double reach = std::copysign(norm(pole.seen_along(axis)), leaving.along(axis));
      low[axis] = std::min(low[axis], reach);
      high[axis] = std::max(high[axis], reach);
    }
  }

  GlobeBox rounded(double margin) const {
    GlobeBox box;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      box.low[axis] = float_below(low[axis] - margin);
      box.high[axis] = float_above(high[axis] + margin);
    }
    return box;
  }
};

}  // namespace

XY on_circle(double degrees) {
  const long quarters = std::lrint(degrees / 90);
  const double rest = (degrees - 90 * static_cast<double>(quarters)) * radians_per_degree;
  const XY p{std::cos(rest), std::sin(rest)};
  const XY turned = (quarters & 1) != 0 ? perpendicular(p) : p;
  return (quarters & 2) != 0 ? turned * -1 : turned;
}

XYZ unit_vector(XY degrees) {
  const XY around = on_circle(degrees.x);
  const XY up = on_circle(degrees.y);
  return {around.x * up.x, around.y * up.x, up.y};
}

Vector<XYZ> unit_vectors(std::span<const XY> degrees) {
  Vector<XYZ> units(degrees.size());
  for (std::size_t n = 0; n < units.size(); ++n) {
    poll_interrupt();
    units[n] = unit_vector(degrees[n]);
  }
  return units;
}

XY degrees_of(XYZ direction) {
  const auto [x, y, z] = direction;
  // Adding 0 turns -0 into 0.
  return {std::atan2(y, x) / radians_per_degree + 0.0, std::atan2(z, norm(XY{x, y})) / radians_per_degree + 0.0};
}

// Sums the triangles between each edge and the point opposite `outside`, none of which covers that. Each is Van
// Oosterom and Strackee's solid angle, written in differences to stay accurate where its corners are close.
double area_without(std::span<const XYZ> ring, XYZ outside) {
  double area = 0;
  for (std::size_t n = 1; n < ring.size(); ++n) {
    poll_interrupt();
    const XYZ u = ring[n - 1] - outside;
    const XYZ v = ring[n] - outside;
    area += 2 * std::atan2(dot(outside, cross(ring[n] - ring[n - 1], u)), dot(u, v));
  }
  return area;
}

// That area changes by the whole sphere's whenever the point crosses the ring.
int winding_number(std::span<const XYZ> ring, XYZ point) {
  // A ring within a disc of 60 degrees winds around nothing outside that.
  const auto squared_chord = [&](XYZ p) { return dot(p - ring.front(), p - ring.front()); };
  constexpr double well_short = 0.99;  // Of the point, so that rounding cannot bring it into the disc.
  const double limit = std::min(well_short * squared_chord(point), 1.0);
  if (std::all_of(ring.begin(), ring.end(), [&](XYZ p) { return squared_chord(p) < limit; })) return 0;
  // A left side that exceeds half the sphere by no more than this part of it counts as half. So rounding does not
  // decide for a ring along a great circle. It is half a square kilometre of the Earth.
  constexpr double favour_left = 0x1p-30;
  return -static_cast<int>(std::lrint(area_without(ring, point) / (4 * std::numbers::pi) - favour_left));
}

void refuse_half_turn(XY a, XY b) {
  throw Error(Fault::invalid_argument,
              concat("the edge from (", a, ") to (", b, ") joins opposite points of the globe"),
              "Add a vertex between them to say which way it goes.");
}

GlobeBox box_around(XYZ point, double radius) {
  const std::array ordinates{point.x, point.y, point.z};
  return Extent{ordinates, ordinates}.rounded(radius + box_margin);
}

GlobeBox box_of_arcs(std::span<const XYZ> chain) {
  Extent extent;
  for (const XYZ point : chain) extent.add(point);
  double margin = box_margin;
  for (std::size_t n = 1; n < chain.size(); ++n) {
    extent.add_bulge(chain[n - 1], chain[n]);
    margin = std::max(margin, sway(chain[n - 1], chain[n]));
  }
  return extent.rounded(margin);
}

GlobeBox expanded(const GlobeBox& box, double margin) {
  if (box.is_empty()) return box;
  return Extent{{box.low[0], box.low[1], box.low[2]}, {box.high[0], box.high[1], box.high[2]}}.rounded(margin);
}

// Inside a ring, only the end of an axis can reach further along it than the edges do.
GlobeBox box_of_enclosed_axes(std::span<const XYZ> ring, const GlobeBox& edges) {
  const auto spans_zero = [&](std::size_t axis) { return edges.low[axis % 3] <= 0 && edges.high[axis % 3] >= 0; };
  // Rounded unit vectors cannot tell the area of such a ring well enough to say which side is the smaller.
  constexpr double most_sway = 0x1p-28;  // One such edge moves the area by less than favour_left.
  const auto is_unsteady = [](XYZ a, XYZ b) { return sway(a, b) > most_sway; };
  if (std::ranges::adjacent_find(ring, is_unsteady) != ring.end()) return whole_globe();
  GlobeBox box;
  for (std::size_t end = 0; end < axis_ends.size(); ++end) {
    const bool surrounds_axis = spans_zero(end / 2 + 1) && spans_zero(end / 2 + 2);
    if (!surrounds_axis || !encloses(ring, axis_ends[end])) continue;
    // A ring that winds more than once can enclose the whole half of the globe that it stays out of.
    if (end % 2 == 0 ? edges.high[end / 2] < 0 : edges.low[end / 2] > 0) return whole_globe();
    box.add(box_around(axis_ends[end]));
  }
  return box;
}

}  // namespace spatial
