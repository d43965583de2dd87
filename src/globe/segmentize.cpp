#include "geometry/builder.h"
#include "globe/globe.h"
#include "globe/shape.h"

namespace spatial::globe {
namespace {

// A point along a meridian keeps the meridian's longitude to the last bit.
XY degrees_along(const Arc& arc, double share) {
  const XY a = arc.a.degrees;
  const XY b = arc.b.degrees;
  return a.x == b.x ? XY{a.x, std::lerp(a.y, b.y, share)} : degrees_of(arc.point_at(arc.angle() * share));
}

}  // namespace

Value segmentize(const Geometry& geography, double metres, const Spheroid& spheroid) {
  if (!(metres > 0)) refuse("the greatest length of a segment must be above 0, not ", metres);
  require_known_course(geography);
  const auto piece_count = [&](const Arc& arc) {
    return std::exp2(std::ceil(std::log2(std::max(arc.angle() * spheroid.greatest_radius() / metres, 1.0))));
  };
  double vertex_count = geography.path_count();
  for (const Path path : geography.paths())
    for_each_arc(path.xy(), [&](const Arc& arc) { vertex_count += piece_count(arc); });
  require_room_for(vertex_count);

  return rewrite_paths(geography, geography.frame(), [&](const Part& /*atom*/, const Path& path, Builder& builder) {
    builder.add(path.vertex(0));
    for (Index n = 1; n < path.size(); ++n) {
      const Vertex from = path.vertex(n - 1);
      const Vertex to = path.vertex(n);
      const Arc arc{Position::of(from.xy), Position::of(to.xy)};
      const auto pieces = static_cast<Index>(piece_count(arc));
      for (Index piece = 1; piece <= pieces; ++piece) {
        poll_interrupt();
        const double share = static_cast<double>(piece) / pieces;
        builder.add(piece == pieces ? to
                                    : Vertex{degrees_along(arc, share), std::lerp(from.z, to.z, share),
                                             std::lerp(from.m, to.m, share)});
      }
    }
  });
}

}  // namespace spatial::globe
