// The planar buffer, on maps that keep distances.
#include "geometry/builder.h"
#include "globe/chart.h"
#include "globe/globe.h"
#include "globe/values.h"
#include "overlay/overlay.h"

namespace spatial::globe {
namespace {

// Within this angle of its centre, an equidistant map stretches no length by more than 0.2%.
constexpr double widest_local = 0.1;
// Edges this short are as good as straight on such a map.
constexpr double longest_edge = 0.004;

// On a map that keeps the distances and azimuths from `centre`.
Value buffer_locally(const Geometry& geography, XY centre, double metres, const BufferStyle& style,
                     const Spheroid& spheroid) {
  const Value stepped = segmentize(geography, longest_edge * spheroid.mean_radius(), spheroid);
  const Value drawn = map_vertices(stepped, {geography.srid()}, [&](const Vertex& vertex) {
    const Course course = spheroid.course(centre, vertex.xy);
    return XY{std::sin(course.azimuth), std::cos(course.azimuth)} * course.distance;
  });
  return map_vertices(spatial::buffer(drawn, metres, style), geography.frame().flat(), [&](const Vertex& vertex) {
    return spheroid.destination(centre, {norm(vertex.xy), std::atan2(vertex.xy.x, vertex.xy.y)});
  });
}

// Calls visit(piece) with points and short lines that make up a path whose edges are short. The lines overlap by an
// edge, so that each turn lies within one.
template <class Visitor>
void for_each_piece(std::span<const XY> path, const Frame& frame, Visitor visit) {
  if (path.size() == 1) return visit(make_point(frame, {path.front()}));
  const Vector<XYZ> units = unit_vectors(path);
  std::size_t first = 0;
  for (std::size_t last = 1; last < path.size(); ++last) {
    if (last + 1 < path.size() && angle_between(units[first], units[last]) < widest_local) continue;
    visit(make_atom(frame, Type::line_string, path.subspan(first, last + 1 - first)));
    first = last - 1;
  }
}

// Buffers each piece on a map of its own, and joins them on one chart.
Value buffer_in_pieces(const Geometry& geography, double metres, const BufferStyle& style, const Spheroid& spheroid) {
  Chart chart(alone(geography), std::max(metres, 0.0) / spheroid.least_radius());
  const Frame frame = geography.frame().flat();
  const Value stepped = segmentize(geography, longest_edge * spheroid.mean_radius(), spheroid);
  Vector<Value> areas;
  Vector<Value> margins;
  for (const Part atom : geography.atoms()) {
    if (dimension_of(atom.type()) == 2) areas.push_back(chart.draw(extract(atom, frame)));
  }
  const auto add_margins = [&](const Geometry& outline) {
    for (const Path path : outline.paths()) {
      for_each_piece(path.xy(), frame, [&](const Geometry& piece) {
        const XY centre = piece.xy()[piece.vertex_count() / 2];
        margins.push_back(chart.draw(buffer_locally(piece, centre, std::abs(metres), style, spheroid)));
      });
    }
  };
  if (metres > 0) {
    add_margins(stepped);
    std::move(areas.begin(), areas.end(), std::back_inserter(margins));
    return chart.lift(unite(views_of(margins)));
  }
  if (areas.empty()) return make_empty(frame, Type::polygon);
  const Value whole = unite(views_of(areas));
  if (metres == 0 || whole.is_empty()) return chart.lift(whole);
  add_margins(segmentize(chart.lift(whole), longest_edge * spheroid.mean_radius(), spheroid));
  return chart.lift(overlay(SetOperation::difference, whole, unite(views_of(margins))));
}

}  // namespace

Value buffer(const Geometry& geography, double metres, const BufferStyle& style, const Spheroid& spheroid) {
  require_finite(metres, "the distance");
  if (geography.is_empty()) return make_empty(geography.frame().flat(), Type::polygon);
  require_known_course(geography);
  const double angle = metres / spheroid.least_radius();
  if (angle >= std::numbers::pi / 2) refuse("a buffer of ", metres, " metres would cover half the globe or more");
  if (angle <= -std::numbers::pi / 2) return make_empty(geography.frame().flat(), Type::polygon);

  const Disc disc = Disc::around(alone(geography));
  const XY centre = geography.vertex_count() == 1 ? geography.xy().front() : degrees_of(disc.centre);
  // Pieces join without a trace only if their ends are round. Other styles bear the stretch of one map.
  const bool is_round = style.cap == Cap::round && style.join == Join::round && style.side == Side::both;
  const bool fits_one_map = disc.radius <= widest_local || (!is_round && disc.radius + angle < std::numbers::pi / 2);
  if (!fits_one_map && !is_round)
    fail(Fault::unsupported, "a buffer that is wider than a hemisphere must have round caps and joins on both sides");
  Value result = fits_one_map ? buffer_locally(geography, centre, metres, style, spheroid)
                              : buffer_in_pieces(geography, metres, style, spheroid);
  // A ring around more than half the globe would stand for the other side.
  const bool may_be_inside_out = is_round && metres > 0 && disc.radius + angle >= std::numbers::pi / 2;
  if (may_be_inside_out && !intersects(result, make_point(result.frame(), {geography.xy().front()})))
    refuse("a buffer of ", metres, " metres would cover half the globe or more");
  return result;
}

}  // namespace spatial::globe
