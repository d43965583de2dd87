// From the map to the globe.
//
// A polygon that could go round the globe, or cover half of it, is cut into lunes of a quarter each, which the union on
// the globe joins again as far as rings can bound them. Every edge of every shape gets a vertex where it meets a lune's
// side, so the cuts add none, and a polygon that is cut still matches a neighbour that is not.
#include <algorithm>
#include <cmath>

#include "geometry/members.h"
#include "globe/globe.h"
#include "globe/planar.h"
#include "globe/values.h"
#include "kernel/separation.h"
#include "overlay/overlay.h"
#include "structure/structure.h"
#include "validity/validity.h"

namespace spatial::globe {
namespace {

constexpr double lune_width = 90;  // Their sides are the seams of arrangement/seams.h.
constexpr double farthest_longitude = 36'000;

// The lunes are numbered from the one that starts at longitude 180.
double west_of(int lune) { return 180 + lune_width * lune; }
int lune_at(double longitude) {
  const int lune = static_cast<int>(std::floor((longitude - 180) / lune_width));
  return west_of(lune) > longitude ? lune - 1 : lune;
}

bool is_well_within_a_hemisphere(const Box& box) {
  const double height = std::sin(box.high.y * radians_per_degree) - std::sin(box.low.y * radians_per_degree);
  return box.width() < 360 && box.width() * height < 0.9 * 360;
}

Value areas_within(const Geometry& areas, const Geometry& window) {
  return atoms_of_dimension(overlay(SetOperation::intersection, areas, window), 2);
}

// Without the lines that are left of rings with no area.
Value united_areas(const Geometry& areas) {
  Value united = unite(alone(areas));
  if (!united.has_lines() && !united.has_points()) return united;
  if (!united.has_areas()) return make_empty(areas.frame(), Type::polygon);
  return unite(alone(atoms_where(united, [](const Part& atom) { return dimension_of(atom.type()) == 2; })));
}

// One that lies wholly past a pole has most likely had its axes swapped, and is refused.
Value between_the_poles(const Part& polygon) {
  const Box box = Box::of(polygon.xy());
  checked_position({box.low.x, std::clamp(0.0, box.low.y, box.high.y)});
  Value whole = as_basic_types(extract(polygon));
  if (box.low.y >= -90 && box.high.y <= 90) return whole;
  return areas_within(whole, make_rectangle(whole.frame().flat(), {box.low.x - 1, -90}, {box.high.x + 1, 90}));
}

// Its sides have a vertex on the equator, since no edge can join the poles.
Value lune_on_map(const Frame& frame, int lune) {
  const double west = west_of(lune);
  const double east = west_of(lune + 1);
  const std::array<XY, 7> ring{{{west, -90}, {west, 0}, {west, 90}, {east, 90}, {east, 0}, {east, -90}, {west, -90}}};
  return make_atom(frame.flat(), Type::polygon, ring);
}

class Lifter {
 public:
  Lifter(const Frame& frame, double stray) : frame_(frame), stray_(stray) {}

  Value lift(const Geometry& planar) const {
    if (planar.is_empty()) return to_geodetic(planar, frame_.srid);
    if (planar.type() == Type::collection) {
      Vector<Value> members;
      for (const Part member : planar.root().members()) members.push_back(lift(extract(member)));
      return collection_of(frame_, members);
    }
    if (planar.has_areas()) return lift_areas(planar);
    for (const XY p : planar.xy()) checked_position(p);
    return to_geodetic(densified(planar), frame_.srid);
  }

 private:
  Value lift_areas(const Geometry& areas) const {
    Vector<Value> pieces;
    bool is_cut = false;
    for (const Part atom : areas.atoms()) {
      if (atom.is_empty()) continue;
      const Value dense = densified(between_the_poles(atom));
      if (dense.is_empty()) continue;
      const Box box = exact_box(dense);
      if (is_well_within_a_hemisphere(box)) {
        add_polygons(dense, pieces);
        continue;
      }
      is_cut = true;
      for (int lune = lune_at(box.low.x); west_of(lune) < box.high.x; ++lune)
        add_polygons(areas_within(dense, lune_on_map(dense.frame(), lune)), pieces);
    }
    Value lifted = most_specific(frame_, pieces, Type::polygon);
    if (is_cut || !is_valid(lifted)) lifted = united_areas(lifted);
    return lifted.type() == Type::polygon && !is_single(areas.type()) ? as_multi(lifted) : std::move(lifted);
  }

  void add_polygons(const Geometry& planar, Vector<Value>& polygons) const {
    for (const Part polygon : planar.atoms()) {
      Builder builder(frame_);
      builder.begin(Type::polygon);
      for (const Path path : polygon.paths()) {
        const Vector<Vertex> ring = lifted_ring(path);
        if (ring.size() >= 4) builder.add(ring);
        builder.end_path();
      }
      builder.end();
      polygons.push_back(builder.finish());
    }
  }

  // A stretch along the top or the bottom of the map is one vertex.
  static Vector<Vertex> lifted_ring(const Path& path) {
    Vector<Vertex> ring;
    for (const Vertex vertex : path.vertices()) {
      poll_interrupt();
      if (!ring.empty() && std::abs(vertex.xy.y) == 90 && ring.back().xy.y == vertex.xy.y) continue;
      ring.push_back({checked_position(vertex.xy), vertex.z, vertex.m});
    }
    ring.back().xy = ring.front().xy;
    return ring;
  }

  Value densified(const Geometry& planar) const {
    Vector<Vertex> between;
    return rewrite_paths(planar, planar.frame(), [&](const Part& /*atom*/, const Path& path, Builder& builder) {
      builder.add(path.vertex(0));
      for (Index n = 1; n < path.size(); ++n) {
        const Vertex from = path.vertex(n - 1);
        const Vertex to = path.vertex(n);
        const bool is_backward = to.xy < from.xy;
        between.clear();
        divide_at_lunes(is_backward ? to : from, is_backward ? from : to, between);
        if (is_backward) std::ranges::reverse(between);
        builder.add(between);
        builder.add(to);
      }
    });
  }

  // These append the vertices between two, from west to east.
  void divide_at_lunes(const Vertex& west, const Vertex& east, Vector<Vertex>& between) const {
    Vertex start = west;
    for (int lune = lune_at(west.xy.x) + 1; west_of(lune) < east.xy.x; ++lune) {
      Vertex cut = interpolate(west, east, fraction_between(west.xy.x, east.xy.x, west_of(lune)));
      cut.xy.x = west_of(lune);
      divide_evenly(start, cut, between);
      between.push_back(start = cut);
    }
    divide_evenly(start, east, between);
  }

  void divide_evenly(const Vertex& west, const Vertex& east, Vector<Vertex>& between) const {
    poll_interrupt();
    const double pieces = pieces_within({west.xy, east.xy}, stray_);
    for (Index n = 1; n < static_cast<Index>(pieces); ++n) {
      poll_interrupt();
      between.push_back(interpolate(west, east, n / pieces));
    }
  }

  Frame frame_;
  double stray_;
};

void require_room_on_globe(const Geometry& planar, double stray) {
  double vertex_count = planar.path_count();
  for (const Path path : planar.paths()) {
    const auto on_map = [&](Index n) { return XY{path.xy()[n].x, std::clamp(path.xy()[n].y, -90.0, 90.0)}; };
    for (Index n = 0; n < path.size(); ++n) {
      poll_interrupt();
      if (const double longitude = path.xy()[n].x; std::abs(longitude) > farthest_longitude)
        fail(Fault::limit_exceeded, "longitude ", longitude, " is more than 100 times round the globe");
      if (n > 0) vertex_count += pieces_within({on_map(n - 1), on_map(n)}, stray);
    }
  }
  require_room_for(vertex_count);
}

}  // namespace

Value from_planar(const Geometry& planar, std::int32_t srid, double metres, const Spheroid& spheroid) {
  const double stray = allowed_stray(metres, spheroid);
  require_finite(planar);
  require_room_on_globe(planar, stray);
  return Lifter({srid, planar.has_z(), planar.has_m(), true}, stray).lift(planar);
}

}  // namespace spatial::globe
