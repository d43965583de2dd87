#include "overlay/drape.h"

#include <algorithm>
#include <limits>
#include <optional>

#include "geometry/segment_index.h"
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
    sort(crossed);
    for (std::size_t n = 0; n < crossed.size(); n += 2) {
      if (n + 1 == crossed.size() || crossed[n] != crossed[n + 1]) return crossed[n];
    }
    return no_index;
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

}  // namespace

Vertex drape(XY point, const Geometry& geometry) {
  const Probe probe(point, geometry);
  std::optional<Foot> foot = probe.within_area();
  if (!foot) foot = probe.on_nearest_edge();
  const Vertex found = foot.value_or(Foot{}).vertex;
  return {point, found.z, found.m};
}

}  // namespace spatial
