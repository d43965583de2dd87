#include "geometry/builder.h"
#include "globe/globe.h"
#include "globe/shape.h"

namespace spatial::globe {
namespace {

Type with_room_for_vertices(Type type) {
  if (type == Type::tin) return Type::polyhedral_surface;
  return type == Type::triangle ? Type::polygon : type;
}

double piece_count(const Arc& arc, double longest_angle) {
  return arc.angle() > longest_angle ? std::exp2(std::ceil(std::log2(arc.angle() / longest_angle))) : 1;
}

void add_path(const Path& path, double longest_angle, Builder& builder) {
  builder.add(path.vertex(0));
  for (Index n = 1; n < path.size(); ++n) {
    poll_interrupt();
    const Vertex from = path.vertex(n - 1);
    const Vertex to = path.vertex(n);
    const Arc arc{Position::of(from.xy), Position::of(to.xy)};
    const auto pieces = static_cast<Index>(piece_count(arc, longest_angle));
    for (Index piece = 1; piece < pieces; ++piece) {
      poll_interrupt();
      const double share = static_cast<double>(piece) / pieces;
      builder.add(Vertex{degrees_along(arc, share), std::lerp(from.z, to.z, share), std::lerp(from.m, to.m, share)});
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
  const double longest_angle = metres / spheroid.greatest_radius();
  double vertex_count = geography.path_count();
  for (const Path path : geography.paths())
    for_each_arc(path.xy(), [&](const Arc& arc) { vertex_count += piece_count(arc, longest_angle); });
  require_room_for(vertex_count);

  Builder builder(geography.frame());
  add_part(geography.root(), longest_angle, builder);
  return builder.finish();
}

}  // namespace spatial::globe
