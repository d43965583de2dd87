#include "kernel/globe_ring.h"

#include <optional>

#include "kernel/direction.h"
#include "kernel/interrupt.h"
#include "kernel/random.h"

namespace spatial::globe {
namespace {

// Longer than 120 degrees.
bool is_long(const Arc& arc) { return dot(arc.a.unit, arc.b.unit) < -0.5; }

}  // namespace

// Rounding the ends turns an arc's plane by about 2^-52 over the length of their sum, so nearly opposite ones take
// exact numbers.
XYZ waypoint(const Arc& arc) {
  constexpr double shortest_sum = 0.25;
  if (magnitude(arc.a.unit + arc.b.unit) > shortest_sum) return cross(arc.pole(), arc.a.unit);
  const auto [x, y, z] = cross(Direction<Exact>::normal(arc.a, arc.b), Direction<Exact>::of(arc.a));
  return normalized({nearest_quotient(x, 1), nearest_quotient(y, 1), nearest_quotient(z, 1)});
}

Vector<XYZ> steady_chain(std::span<const Position> path) {
  Vector<XYZ> chain{path.front().unit};
  chain.reserve(path.size());
  for (std::size_t n = 1; n < path.size(); ++n) {
    poll_interrupt();
    if (const Arc arc{path[n - 1], path[n]}; is_long(arc)) chain.push_back(waypoint(arc));
    chain.push_back(path[n].unit);
  }
  return chain;
}

Vector<Position> positions_of(std::span<const XY> degrees) {
  Vector<Position> positions;
  positions.reserve(degrees.size());
  for (const XY p : degrees) {
    poll_interrupt();
    positions.push_back(Position::of(p));
  }
  return positions;
}

bool is_clear_of(std::span<const Position> path, const Position& point) {
  // 6 mm on the Earth, and about a million times what rounding can move an edge of the chain.
  constexpr double clearance = 0x1p-30;
  const Vector<XYZ> chain = steady_chain(path);
  for (std::size_t n = 1; n < chain.size(); ++n) {
    poll_interrupt();
    const XYZ a = chain[n - 1];
    const XYZ b = chain[n];
    const bool is_near = norm(point.unit - a) <= norm(b - a) + clearance;
    if (is_near && std::abs(dot(pole_of(a, b), point.unit - a)) <= clearance) return false;
  }
  return true;
}

// Nearly all of the globe is clear of any path, so the first candidate nearly always serves.
Position find_landmark(const std::function<bool(const Position&)>& is_clear) {
  for (RandomStream random(1);;) {
    poll_interrupt();
    const Position candidate = Position::of({360 * random.fraction() - 180, 160 * random.fraction() - 80});
    if (is_clear(candidate)) return candidate;
  }
}

bool encloses_landmark(std::span<const Position> ring, const Position& landmark) {
  return spatial::encloses(steady_chain(ring), landmark.unit);
}

bool encloses(std::span<const Position> ring, const Position& point) {
  // A ring within 45 degrees of its start does not enclose the far side of the globe.
  constexpr double least_cosine = 0.71;
  const bool is_small =
      std::ranges::all_of(ring, [&](const Position& p) { return dot(p.unit, ring[0].unit) > least_cosine; });
  // The point right opposite would be in line with the start and every vertex, which takes exact numbers to tell.
  constexpr XYZ aside{0.11, 0.23, 0.37};  // In no special direction. It moves that point by under 27 degrees.
  const Position landmark = is_small ? Position::towards(aside - ring[0].unit)
                                     : find_landmark([&](const Position& p) { return is_clear_of(ring, p); });
  bool inside = !is_small && encloses_landmark(ring, landmark);
  for (std::size_t n = 1; n < ring.size(); ++n) {
    poll_interrupt();
    inside ^= crosses_way(PlainSite{point}, landmark, ring[n - 1], ring[n]);
  }
  return inside;
}

// The nudged start of the ring lies to the right of the first ray that leaves that start.
int ring_orientation(std::span<const Position> ring) {
  const Position& start = ring.front();
  std::optional<Arc> first;
  bool runs_out = false;
  const auto offer = [&](const Arc& ray, bool is_forward) {
    if (ray.b == start || (first && compare_directions(ray, *first) >= 0)) return;
    first = ray;
    runs_out = is_forward;
  };
  for (std::size_t n = 1; n < ring.size(); ++n) {
    poll_interrupt();
    if (!on_segment(start, {ring[n - 1], ring[n]})) continue;
    offer({ring[n - 1], ring[n]}, true);
    offer({ring[n], ring[n - 1]}, false);
  }
  if (!first) return 0;
  return encloses(ring, start) == runs_out ? -1 : 1;
}

}  // namespace spatial::globe
