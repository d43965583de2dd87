// Length and area.
#include <cmath>

#include "curve/curve.h"
#include "geometry/builder.h"
#include "geometry/curve_edges.h"
#include "kernel/predicates.h"
#include "measure/measure.h"

namespace spatial::curve {
namespace {

double climbing_length(double run, const Vertex& from, const Vertex& to, bool in_space) {
  return in_space ? norm({run, to.z - from.z}) : run;
}

double segment_length(const Vertex& from, const Vertex& to, bool in_space) {
  return climbing_length(norm(to.xy - from.xy), from, to, in_space);
}

double curve_length(const Part& curve, bool in_space) {
  double sum = 0;
  for_each_edge(
      curve, [&](const Vertex& from, const Vertex& to) { sum += segment_length(from, to, in_space); },
      [&](const ArcEdge& arc) {
        const auto& [start, middle, end] = arc.vertices();
        const double first = arc.angles()[1];
        const double whole = arc.angles()[2];
        if (!in_space) {
          sum += arc.radius() * whole;
        } else {
          sum += climbing_length(arc.radius() * first, start, middle, true) +
                 climbing_length(arc.radius() * (whole - first), middle, end, true);
        }
      });
  return sum;
}

double curved_length(const Part& single, bool in_space) {
  if (single.type() != Type::curve_polygon) return curve_length(single, in_space);
  double sum = 0;
  for (const Part ring : single.members()) {
    if (ring.is_empty()) continue;
    sum += curve_length(ring, in_space);
    if (last_vertex(ring).xy != first_vertex(ring).xy)
      sum += segment_length(last_vertex(ring), first_vertex(ring), in_space);
  }
  return sum;
}

// The area between an arc and its chord: r^2 (a - sin a) / 2. The series takes over where that difference cancels.
double segment_area(const ArcEdge& arc) {
  const double angle = arc.angles()[2];
  if (angle > 1) return arc.radius() * (arc.radius() * (angle - std::sin(angle)) / 2);
  double series = 1;
  for (int n = 18; n >= 4; n -= 2) series = 1 - series * angle * angle / (n * (n + 1));
  const double length = arc.radius() * angle;
  return length * (length * angle * series / 12);
}

// What a ring goes round. Its full circles are apart, since they have no direction.
struct Enclosed {
  double signed_area = 0;
  double circles = 0;

  double area() const { return std::abs(signed_area + circles); }
};

// A fan of triangles over the chords, and each arc's segment.
Enclosed enclosed_by(const Part& ring) {
  if (ring.is_empty()) return {};
  const XY origin = ring.xy().front();
  double sum = 0;
  double circles = 0;
  for_each_edge(
      ring, [&](const Vertex& from, const Vertex& to) { sum += cross(from.xy - origin, to.xy - from.xy) / 2; },
      [&](const ArcEdge& arc) {
        const double forward =
            cross(arc.start() - origin, arc.end() - arc.start()) / 2 + arc.turn() * segment_area(arc);
        (arc.is_circle() ? circles : sum) += arc.is_reversed() ? -forward : forward;
      });
  return {sum, circles};
}

double curved_area(const Part& polygon) {
  double sum = 0;
  for (const Part ring : polygon.members()) {
    const bool is_shell = ring.begin_path() == polygon.begin_path();
    sum += enclosed_by(ring).area() * (is_shell ? 1 : -1);
  }
  return sum;
}

// The sum over all the lines or all the areas, each measured by the rule for its type.
template <class Curved>
double sum_over(const Part& part, int dimension, double (*straight)(const Geometry&), const Curved& curved) {
  poll_interrupt();
  if (is_mixed(part.type()) && !is_single(part.type())) {
    double sum = 0;
    for (const Part member : part.members()) sum += sum_over(member, dimension, straight, curved);
    return sum;
  }
  if (dimension_of(part.type()) != dimension) return 0;
  return is_curved(part.type()) ? curved(part) : straight(plain(extract_as_given(part)));
}

template <class Curved>
double sum_over(const Given& given, int dimension, double (*straight)(const Geometry&), const Curved& curved) {
  if (!given.has_dimension(dimension)) return 0;
  if (given.is_plain()) return straight(Geometry(given));
  require_finite(given);
  return sum_over(given.root(), dimension, straight, curved);
}

double length_in_plane(const Part& single) { return curved_length(single, false); }

double length_in_space(const Part& single) {
  for (const Path path : single.paths()) require_finite(path.z(), 'Z');
  return curved_length(single, single.whole().has_z());
}

}  // namespace

double length(const Given& given) { return sum_over(given, 1, spatial::length, length_in_plane); }
double perimeter(const Given& given) { return sum_over(given, 2, spatial::perimeter, length_in_plane); }
double length_3d(const Given& given) { return sum_over(given, 1, spatial::length_3d, length_in_space); }
double perimeter_3d(const Given& given) { return sum_over(given, 2, spatial::perimeter_3d, length_in_space); }

double area(const Given& given) {
  const double sum = sum_over(given, 2, spatial::area, curved_area);
  if (std::isnan(sum)) fail(Fault::out_of_range, "the area is out of range");
  return sum;
}

int orientation(const Part& ring) { return compare(enclosed_by(ring).signed_area, 0); }

}  // namespace spatial::curve
