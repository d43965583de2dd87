#include "geometry/builder.h"
#include "geometry/loan.h"
#include "globe/globe.h"
#include "globe/shape.h"
#include "kernel/arc_degrees.h"

namespace spatial::globe {
namespace {

Type with_room_for_vertices(Type type) {
  if (type == Type::tin) return Type::polyhedral_surface;
  return type == Type::triangle ? Type::polygon : type;
}

double piece_count(double angle, double longest_angle) {
  return angle > longest_angle ? std::exp2(std::ceil(std::log2(angle / longest_angle))) : 1;
}

// An edge is no longer than it looks on a map of degrees.
double most_angle(XY a, XY b) { return (norm(b - a) + degree_rounding) * radians_per_degree; }

// Takes the true angles only if those from degrees leave a doubt.
void require_room_for_pieces(const Geometry& geography, double longest_angle) {
  const std::span<const XY> xy = geography.xy();
  double most = static_cast<double>(xy.size());
  for (std::size_t n = 1; n < xy.size(); ++n) {
    poll_interrupt();
    most += 2 * most_angle(xy[n - 1], xy[n]) / longest_angle;
  }
  if (most <= max_vertices) return;
  double vertex_count = geography.path_count();
  for (const Path path : geography.paths()) {
    for_each_arc(path.xy(), [&](const Arc& arc) { vertex_count += piece_count(arc.angle(), longest_angle); });
  }
  require_room_for(vertex_count);
}

void add_path(const Path& path, double longest_angle, Builder& builder) {
  builder.add(path.vertex(0));
  std::optional<Position> reached;
  for (Index n = 1; n < path.size(); ++n) {
    poll_interrupt();
    const Vertex from = path.vertex(n - 1);
    const Vertex to = path.vertex(n);
    if (most_angle(from.xy, to.xy) <= longest_angle) {
      reached.reset();
    } else {
      const Arc arc{reached ? *reached : Position::of(from.xy), Position::of(to.xy)};
      const PointsAlong points(arc);
      const auto pieces = static_cast<Index>(piece_count(points.angle(), longest_angle));
      for (Index piece = 1; piece < pieces; ++piece) {
        poll_interrupt();
        const double share = static_cast<double>(piece) / pieces;
        builder.add(Vertex{points.at(share), std::lerp(from.z, to.z, share), std::lerp(from.m, to.m, share)});
      }
      reached = arc.b;
    }
    builder.add(to);
  }
  builder.end_path();
}

void add_part(const Part& part, double longest_angle, Builder& builder) {
  builder.begin(with_room_for_vertices(part.type()));
  if (is_atom(part.type())) {
    for (const Path path : part.paths()) add_path(path, longest_angle, builder);
  }
  for (const Part member : part.members()) add_part(member, longest_angle, builder);
  builder.end();
}

}  // namespace

Value segmentize(const Geometry& geography, double metres, const Spheroid& spheroid) {
  require_positive(metres, "the greatest length of a segment");
  require_known_course(geography);
  if (geography.type() == Type::point) return unchanged(geography);
  const double longest_angle = metres / spheroid.greatest_radius();
  require_room_for_pieces(geography, longest_angle);
  Builder builder(geography.frame());
  add_part(geography.root(), longest_angle, builder);
  return builder.finish();
}

}  // namespace spatial::globe
