#include "arrangement/drape.h"

#include <algorithm>
#include <limits>
#include <numbers>
#include <optional>

#include "geometry/space.h"
#include "kernel/separation.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// A point on an edge, and how far away it is.
struct Foot {
  Vertex vertex;
  double distance = 0;
};

struct Axes {
  double XY::* along;
  double XY::* across;
};
constexpr Axes horizontal{&XY::x, &XY::y};
constexpr Axes vertical{&XY::y, &XY::x};

// The values between two feet on opposite sides, at the distance of the nearer one.
Foot between(const Foot& a, const Foot& b) {
  const double fraction = a.distance == 0 ? 0 : fraction_between(-a.distance, b.distance, 0);
  return {interpolate(a.vertex, b.vertex, fraction), std::min(a.distance, b.distance)};
}

// The lowest number that is listed an odd number of times, or no_index.
Index first_odd_one(Vector<Index>& numbers) {
  sort(numbers);
  for (std::size_t n = 0; n < numbers.size(); n += 2) {
    if (n + 1 == numbers.size() || numbers[n] != numbers[n + 1]) return numbers[n];
  }
  return no_index;
}

class Probe {
 public:
  Probe(XY point, const Geometry& geometry) : point_(point), geometry_(geometry), index_(geometry) {}

  std::optional<Foot> within_area() const {
    const Index polygon = polygon_around();
    if (polygon == no_index) return std::nullopt;
    const std::optional<Foot> across = on_chord(polygon, horizontal);
    const std::optional<Foot> upright = on_chord(polygon, vertical);
    return across && upright ? std::optional(between(*across, *upright)) : std::nullopt;
  }

  std::optional<Foot> on_nearest_edge() const {
    return nearest(Box::everything(), [&](const PathSegment& edge) {
      const Vertex vertex =
          edge.a == edge.b ? geometry_.vertex(edge.vertex) : vertex_on(edge, nearest_fraction(point_, edge));
      return std::optional(Foot{vertex, rounded_distance(point_, edge)});
    });
  }

 private:
  Vertex vertex_on(const PathSegment& edge, double fraction) const {
    return interpolate(geometry_.vertex(edge.vertex), geometry_.vertex(edge.vertex + 1), fraction);
  }

  Box ray(Axes axes, double direction) const {
    XY far = point_;
    far.*axes.along = direction * infinity;
    return Box::of(Segment{point_, far});
  }

  std::optional<Foot> hit(const PathSegment& edge, Axes axes, double direction) const {
    const double level = point_.*axes.across;
    if ((edge.a.*axes.across > level) == (edge.b.*axes.across > level)) return std::nullopt;
    const Vertex vertex = vertex_on(edge, fraction_between(edge.a.*axes.across, edge.b.*axes.across, level));
    const double distance = (vertex.xy.*axes.along - point_.*axes.along) * direction;
    if (distance < 0) return std::nullopt;
    return Foot{vertex, std::min(distance, std::numeric_limits<double>::max())};
  }

  // The first whose rings a ray crosses an odd number of times. A lone polygon is taken on trust, since only rounding
  // puts a point outside it, and then the edge beside the point outweighs the rest.
  Index polygon_around() const {
    if (!geometry_.has_areas()) return no_index;
    if (geometry_.atom_count() == 1) return 0;
    Vector<Index> crossed;
    index_.search(ray(horizontal, 1), [&](const PathSegment& edge) {
      if (geometry_.path_dimension(edge.path) == 2 && hit(edge, horizontal, 1)) {
        crossed.push_back(geometry_.atom_of_path(edge.path));
      }
    });
    return first_odd_one(crossed);
  }

  std::optional<Foot> on_chord(Index polygon, Axes axes) const {
    const auto end = [&](double direction) {
      return nearest(ray(axes, direction), [&](const PathSegment& edge) {
        return geometry_.atom_of_path(edge.path) == polygon ? hit(edge, axes, direction) : std::nullopt;
      });
    };
    const std::optional<Foot> before = end(-1);
    const std::optional<Foot> after = end(1);
    return before && after ? std::optional(between(*before, *after)) : std::nullopt;
  }

  // The nearest foot_on(edge) of the edges that reach into `region`. It looks ever further, so far edges cost nothing.
  template <class FootOn>
  std::optional<Foot> nearest(const Box& region, FootOn&& foot_on) const {
    const Box bounds = index_.box();
    std::optional<Foot> best;
    double reach = (bounds.width() + bounds.height()) / geometry_.vertex_count() + std::numeric_limits<double>::min();
    for (;; reach *= 8) {
      poll_interrupt();
      const Box near = Box::of(point_).reach(reach);
      index_.search(near.intersection(region), [&](const PathSegment& edge) {
        const std::optional<Foot> foot = foot_on(edge);
        if (foot && (!best || foot->distance < best->distance)) best = foot;
      });
      if ((best && best->distance <= reach) || near.contains(bounds)) return best;
    }
  }

  XY point_;
  const Geometry& geometry_;
  SegmentIndex index_;
};

class GlobeProbe {
 public:
  GlobeProbe(XY point, const Geometry& geography)
      : point_(globe::Position::of(point)), geography_(geography), index_(geography) {}

  std::optional<Foot> within_area() const {
    const Index polygon = polygon_around();
    if (polygon == no_index) return std::nullopt;
    const XYZ east{-point_.around.y, point_.around.x, 0};
    const std::optional<Foot> across = on_chord(polygon, east);
    const std::optional<Foot> upright = on_chord(polygon, cross(point_.unit, east));
    return across && upright ? std::optional(between(*across, *upright)) : std::nullopt;
  }

  std::optional<Foot> on_nearest_edge() const {
    std::optional<Foot> best;
    for (const Path path : geography_.paths()) {
      const Vector<globe::Position> positions = globe::positions_of(path.xy());
      for (Index n = 0; n < path.size(); ++n) {
        poll_interrupt();
        const globe::PathArc edge{
            {positions[n], positions[std::min(n + 1, path.size() - 1)]}, 0, path.begin_vertex() + n};
        keep_nearer(best, edge, edge.nearest_to(point_.unit));
      }
    }
    return best;
  }

 private:
  void keep_nearer(std::optional<Foot>& best, const globe::PathArc& edge, XYZ on_edge) const {
    const double distance = angle_between(point_.unit, on_edge);
    if (best && best->distance <= distance) return;
    best = Foot{geography_.vertex(edge.vertex), distance};
    if (edge.angle() == 0) return;
    const double fraction = std::min(angle_between(edge.a.unit, on_edge) / edge.angle(), 1.0);
    best->vertex = interpolate(best->vertex, geography_.vertex(edge.vertex + 1), fraction);
  }

  Index polygon_around() const {
    if (!geography_.has_areas()) return no_index;
    if (geography_.atom_count() == 1) return 0;
    Vector<Index> crossed;
    index_.look_from(
        globe::PlainSite{point_}, [](const globe::PathArc& /*edge*/) {},
        [&](Index ring) { crossed.push_back(geography_.atom_of_path(ring)); });
    return first_odd_one(crossed);
  }

  // The first edge within half a turn, in a direction.
  std::optional<Foot> hit(Index polygon, XYZ along) const {
    const XYZ across = cross(point_.unit, along);
    std::optional<Foot> best;
    const auto offer = [&](const globe::PathArc& edge) {
      const double from = dot(edge.a.unit - point_.unit, across);
      const double to = dot(edge.b.unit - point_.unit, across);
      if (geography_.atom_of_path(edge.path) != polygon || (from > 0) == (to > 0)) return Flow::proceed;
      const XYZ met = normalized(edge.a.unit + (edge.b.unit - edge.a.unit) * fraction_between(from, to, 0));
      if (dot(met - point_.unit, along) >= 0) keep_nearer(best, edge, met);
      return Flow::proceed;
    };
    const auto quarter = globe::Position::towards(along);
    index_.search({point_, quarter}, offer);
    if (!best || best->distance > std::numbers::pi / 2)
      index_.search({quarter, globe::Position::towards(point_.unit * -1)}, offer);
    return best;
  }

  std::optional<Foot> on_chord(Index polygon, XYZ along) const {
    const std::optional<Foot> before = hit(polygon, along * -1);
    const std::optional<Foot> after = hit(polygon, along);
    return before && after ? std::optional(between(*before, *after)) : std::nullopt;
  }

  globe::Position point_;
  const Geometry& geography_;
  globe::ArcIndex index_;
};

template <class AnyProbe>
Vertex vertex_found_by(const AnyProbe& probe) {
  std::optional<Foot> foot = probe.within_area();
  if (!foot) foot = probe.on_nearest_edge();
  return foot.value_or(Foot{}).vertex;
}

}  // namespace

Vertex drape(XY point, const Geometry& geometry) {
  const Vertex found =
      geometry.is_geodetic() ? vertex_found_by(GlobeProbe(point, geometry)) : vertex_found_by(Probe(point, geometry));
  return {point, found.z, found.m};
}

}  // namespace spatial
