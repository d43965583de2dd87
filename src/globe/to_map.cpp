// From the globe to the map.
//
// A path falls into strokes, which end where it leaves the map: at longitude 180 or at a pole. A ring's strokes are
// joined along the map's rim, which has no area on the globe. So by the even-odd rule the joined ring bounds either
// what the ring encloses or all the rest, and the north pole tells which.
#include <algorithm>
#include <cmath>

#include "edit/edit.h"
#include "geometry/members.h"
#include "globe/globe.h"
#include "globe/planar.h"
#include "globe/shape.h"
#include "globe/values.h"
#include "kernel/globe_ring.h"
#include "kernel/separation.h"
#include "overlay/overlay.h"
#include "structure/structure.h"
#include "validity/validity.h"

namespace spatial::globe {
namespace {

using Stroke = Vector<Vertex>;

const Position& north_pole() {
  static const Position pole = Position::of({0, 90});
  return pole;
}

// +1 if the arc runs east, -1 if west, and 0 along a meridian.
int heading(const Arc& arc) { return orient(arc.a, arc.b, north_pole()); }

double pieces_on_map(const Arc& arc, double stray) {
  if (heading(arc) == 0) return 1;
  const XY a = arc.a.degrees;
  const XY b = arc.b.degrees;
  return pieces_within({{0, a.y}, {std::remainder(b.x - a.x, 360), b.y}}, stray);
}

// The same in either direction. Ends that are nearly opposite cancel.
XY middle_of(const Arc& arc) {
  const XYZ sum = arc.a.unit + arc.b.unit;
  return degrees_of(magnitude(sum) > 0x1p-10 ? sum : waypoint(arc.a < arc.b ? arc : Arc{arc.b, arc.a}));
}

Vertex moved(Vertex vertex, XY place) { return {place, vertex.z, vertex.m}; }

// Whether two names for one position lie apart on the map. Elsewhere they differ by rounding at most.
bool is_jump(XY from, XY to) { return from != to && (std::abs(from.y) == 90 || std::abs(from.x - to.x) == 360); }

// A path on the map.
class Tracing {
 public:
  Tracing(const Path& path, double stray)
      : path_(path.xy()), stray_(stray), positions_{Position::of(path.xy().front())} {
    for (Index n = 1; n < path.size(); ++n) follow(path.vertex(n - 1), path.vertex(n));
  }

  // None if the path has no length.
  const Vector<Stroke>& strokes() const { return strokes_; }

  // Adds one ring to a polygon, and the rim of the map too if it bounds the wrong side.
  void add_as_ring(Builder& builder) const {
    Stroke ring;
    bool holds_pole = false;  // That is, the point of the map's top just east of longitude 0, where a nudge takes it.
    for (std::size_t n = 0; n < strokes_.size(); ++n) {
      ring.insert(ring.end(), strokes_[n].begin(), strokes_[n].end());
      const Vertex end = ring.back();
      const Vertex start = strokes_[(n + 1) % strokes_.size()].front();
      if (!is_jump(end.xy, start.xy) || end.xy.y == -90) continue;
      if (end.xy.y != 90) ring.insert(ring.end(), {moved(end, {end.xy.x, 90}), moved(start, {start.xy.x, 90})});
      holds_pole ^= (end.xy.x > 0) != (start.xy.x > 0);
    }
    if (!ring.empty() && ring.back().xy != ring.front().xy) ring.push_back(ring.front());
    if (ring.size() < 4) return;
    builder.add(ring);
    builder.end_path();
    if (holds_pole == encloses_north_pole()) return;
    for (const XY corner : {XY{-180, -90}, XY{180, -90}, XY{180, 90}, XY{-180, 90}, XY{-180, -90}})
      builder.add(moved(ring.front(), corner));
    builder.end_path();
  }

 private:
  // The added vertices are rounded, which can take the ring past the pole, or tip the balance of two equal sides. So
  // the pole is placed against the ring as drawn, and the sides are told apart by the ring as given.
  bool encloses_north_pole() const {
    const bool as_drawn = encloses(positions_, north_pole());
    if (std::ranges::equal(positions_, path_, {}, &Position::degrees)) return as_drawn;
    const Vector<Position> given = positions_of(path_);
    const Position landmark =
        find_landmark([&](const Position& p) { return is_clear_of(given, p) && is_clear_of(positions_, p); });
    return as_drawn == (encloses_landmark(given, landmark) == encloses_landmark(positions_, landmark));
  }

  // Halving ends, also beside a pole, since the stray is at most in proportion to the length.
  void follow(const Vertex& from, const Vertex& to) {
    poll_interrupt();
    const Arc arc{positions_.back(), Position::of(to.xy)};
    if (arc.is_point()) return;
    const bool passes_pole =
        heading(arc) == 0 && !arc.a.is_pole() && !arc.b.is_pole() && dot(arc.a.around, arc.b.around) < 0;
    if (!passes_pole && pieces_on_map(arc, stray_) == 1) {
      draw_arc(arc, from, to);
      positions_.push_back(arc.b);
      return;
    }
    const double pole = std::copysign(90, from.xy.y + to.xy.y);
    const double share = passes_pole ? (pole - from.xy.y) / (2 * pole - from.xy.y - to.xy.y) : 0.5;
    const Vertex middle = moved(interpolate(from, to, share), passes_pole ? XY{from.xy.x, pole} : middle_of(arc));
    follow(from, middle);
    follow(middle, to);
  }

  void draw_arc(const Arc& arc, Vertex from, Vertex to) {
    if (arc.a.is_pole()) from.xy.x = to.xy.x;
    if (arc.b.is_pole()) to.xy.x = from.xy.x;
    const double exit = 180 * heading(arc);
    if (exit == 0) {
      // Along the cut, it stays on the side that it came from.
      const double pen = strokes_.empty() ? 0 : strokes_.back().back().xy.x;
      if (std::abs(from.xy.x) == 180) to.xy.x = from.xy.x = std::abs(pen) == 180 ? pen : from.xy.x;
      return draw(from, to);
    }
    if (from.xy.x == exit) from.xy.x = -exit;
    if (to.xy.x == -exit) to.xy.x = exit;
    if ((from.xy.x - to.xy.x) / exit < 0.5) return draw(from, to);
    const double before = std::abs(arc.a.unit.y);
    const double after = std::abs(arc.b.unit.y);
    const Vertex cut = interpolate(from, to, fraction_between(0, before + after, before));
    const double latitude = degrees_of(arc.a.unit * after + arc.b.unit * before).y;
    draw(from, moved(cut, {exit, latitude}));
    draw(moved(cut, {-exit, latitude}), to);
  }

  void draw(const Vertex& from, const Vertex& to) {
    if (strokes_.empty() || is_jump(strokes_.back().back().xy, from.xy)) strokes_.push_back({from});
    strokes_.back().push_back(to);
  }

  std::span<const XY> path_;
  double stray_;
  Vector<Position> positions_;  // All that it has passed, on the globe.
  Vector<Stroke> strokes_;
};

Value lines_on_map(const Geometry& lines, const Frame& frame, double stray) {
  Vector<Value> pieces;
  for (const Path path : lines.paths()) {
    const Tracing tracing(path, stray);
    if (tracing.strokes().empty()) pieces.push_back(make_point(frame, path.vertex(0)));
    for (const Stroke& stroke : tracing.strokes()) pieces.push_back(make_atom(frame, Type::line_string, stroke));
  }
  return most_specific(frame, pieces, Type::line_string);
}

Value areas_on_map(const Geometry& areas, const Frame& frame, double stray) {
  Vector<Value> polygons;
  for (const Part atom : areas.atoms()) {
    Builder builder(frame);
    builder.begin(Type::polygon);
    for (const Path path : atom.paths()) Tracing(path, stray).add_as_ring(builder);
    builder.end();
    polygons.push_back(builder.finish());
  }
  Value drawn = most_specific(frame, polygons, Type::polygon);
  if (!is_valid(drawn)) drawn = atoms_of_dimension(unite(alone(drawn)), 2);
  return with_winding(drawn, Winding::counter_clockwise);
}

Value on_map(const Geometry& geography, double stray) {
  const Frame frame{geography.srid(), geography.has_z(), geography.has_m()};
  if (!geography.has_lines() && !geography.has_areas()) return plain(to_planar(geography));
  if (geography.type() == Type::collection && (geography.has_points() || geography.has_lines())) {
    Vector<Value> members;
    for (const Part member : geography.root().members()) members.push_back(on_map(extract(member), stray));
    return collection_of(frame, members);
  }
  Value drawn = geography.has_areas() ? areas_on_map(geography, frame, stray) : lines_on_map(geography, frame, stray);
  return geography.type() == multi_type(atom_type(drawn.type())) ? as_multi(drawn) : std::move(drawn);
}

}  // namespace

Value to_map(const Geometry& geography, double metres, const Spheroid& spheroid) {
  const double stray = allowed_stray(metres, spheroid);
  require_known_course(geography);
  double vertex_count = geography.path_count();
  for (const Path path : geography.paths())
    for_each_arc(path.xy(), [&](const Arc& arc) { vertex_count += pieces_on_map(arc, stray); });
  require_room_for(vertex_count);
  return on_map(geography, stray);
}

}  // namespace spatial::globe
