// Lengths, areas, centroids and courses.
#include "geometry/builder.h"
#include "geometry/loan.h"
#include "globe/globe.h"
#include "globe/shape.h"

namespace spatial::globe {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

double length_of(const Path& path, const Spheroid& spheroid, Heights heights) {
  const std::span<const double> z = heights == Heights::counted ? path.z() : std::span<const double>{};
  require_finite(z, 'Z');
  double sum = 0;
  for (Index n = 1; n < path.size(); ++n) {
    poll_interrupt();
    const double ground = spheroid.distance(checked_position(path.xy()[n - 1]), checked_position(path.xy()[n]));
    sum += z.empty() ? ground : norm(XY{ground, z[n] - z[n - 1]});
  }
  return sum;
}

double length_in_dimension(const Geometry& geography, int dimension, const Spheroid& spheroid) {
  double sum = 0;
  for (Index n = 0; n < geography.path_count(); ++n) {
    if (geography.path_dimension(n) == dimension) sum += length_of(geography.path(n), spheroid, Heights::counted);
  }
  return sum;
}

// Calls visit(ring, sign), with +1 for a shell and -1 for a hole.
template <class Visitor>
void for_each_ring(const Geometry& geography, Visitor visit) {
  for (const Part atom : geography.atoms()) {
    if (dimension_of(atom.type()) < 2) continue;
    for (Index n = 0; n < atom.paths().size(); ++n) visit(atom.paths()[n].xy(), n == 0 ? 1.0 : -1.0);
  }
}

// The mean unit vector over what a ring encloses.
XYZ mean_inside(std::span<const XYZ> ring) {
  const XYZ start = ring.front();
  XYZ by_edges;
  XYZ by_fan;
  double fan_area = 0;
  double size = 0;
  for (std::size_t n = 1; n < ring.size(); ++n) {
    poll_interrupt();
    const XYZ u = ring[n - 1] - start;
    const XYZ v = ring[n] - start;
    by_edges = by_edges + pole_of(ring[n - 1], ring[n]) * (angle_between(ring[n - 1], ring[n]) / 2);
    const double triangle = dot(cross(u, v), start) / 2;
    by_fan = by_fan + (u + v) * (triangle / 3);
    fan_area += triangle;
    size = std::max(size, magnitude(v));
  }
  // The sum over edges is the true integral, but cancels in a small ring, where flat triangles do better.
  if (size < 0x1p-10) return fan_area == 0 ? XYZ{} : start + by_fan * (1 / fan_area);
  const double left_area = std::remainder(area_without(ring, start * -1), 2 * full_turn);
  return left_area == 0 ? XYZ{} : by_edges * (1 / left_area);
}

XYZ moment_of_areas(const Geometry& geography, const Spheroid& spheroid) {
  XYZ sum;
  for_each_ring(geography, [&](std::span<const XY> ring, double sign) {
    sum = sum + mean_inside(unit_vectors(ring)) * (sign * spheroid.area(ring));
  });
  return sum;
}

XYZ moment_of_edges(const Geometry& geography, const Spheroid& spheroid) {
  XYZ sum;
  for (const Path path : geography.paths()) {
    for_each_arc(path.xy(), [&](const Arc& arc) {
      if (arc.is_point()) return;
      const XYZ mean = normalized(arc.a.unit + arc.b.unit) * (norm(arc.b.unit - arc.a.unit) / arc.angle());
      sum = sum + mean * spheroid.distance(arc.a.degrees, arc.b.degrees);
    });
  }
  return sum;
}

XYZ moment_of_points(const Geometry& geography) {
  XYZ sum;
  for (const Path path : geography.paths()) {
    poll_interrupt();
    sum = sum + unit_vector(path.xy().front());
  }
  return sum;
}

void require_point(const Geometry& geography) {
  if (geography.type() != Type::point) refuse("the geography must be a Point, not a ", type_name(geography.type()));
}

}  // namespace

double length(const Geometry& geography, const Spheroid& spheroid) {
  return length_in_dimension(geography, 1, spheroid);
}

double perimeter(const Geometry& geography, const Spheroid& spheroid) {
  return length_in_dimension(geography, 2, spheroid);
}

double length_of_paths(const Geometry& geometry, const Spheroid& spheroid, Heights heights) {
  double sum = 0;
  for (const Path path : geometry.paths()) sum += length_of(path, spheroid, heights);
  return sum;
}

double area(const Geometry& geography, const Spheroid& spheroid) {
  double sum = 0;
  for_each_ring(geography, [&](std::span<const XY> ring, double sign) { sum += sign * spheroid.area(ring); });
  return sum;
}

Value centroid(const Geometry& geography, const Spheroid& spheroid) {
  const Frame frame = geography.frame().flat();
  if (geography.is_empty()) return make_empty(frame, Type::point);
  if (geography.vertex_count() == 1) return make_point(frame, {geography.xy().front()});
  require_known_course(geography);
  XYZ moment = moment_of_areas(geography, spheroid);
  if (moment == XYZ{}) moment = moment_of_edges(geography, spheroid);
  if (moment == XYZ{}) moment = moment_of_points(geography);
  // Where all balances at the globe's centre, any point is as good as another.
  return make_point(frame, {moment == XYZ{} ? geography.xy().front() : degrees_of(moment)});
}

std::optional<double> azimuth(const Geometry& from, const Geometry& to, const Spheroid& spheroid) {
  require_point(from);
  require_point(to);
  if (from.is_empty() || to.is_empty()) return std::nullopt;
  const Course course = spheroid.course(from.xy().front(), to.xy().front());
  if (course.distance == 0) return std::nullopt;
  return std::fmod(course.azimuth < 0 ? course.azimuth + full_turn : course.azimuth + 0.0, full_turn);
}

Value project(const Geometry& from, Course course, const Spheroid& spheroid) {
  require_point(from);
  require_finite(course.distance, "the distance");
  require_finite(course.azimuth, "the azimuth");
  if (from.is_empty() || course.distance == 0) return unchanged(from);
  Vertex vertex = from.vertex(0);
  vertex.xy = checked_position(spheroid.destination(vertex.xy, course) + XY{});
  return make_point(from.frame(), vertex);
}

}  // namespace spatial::globe
