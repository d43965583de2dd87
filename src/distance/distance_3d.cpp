// A shortest link in space joins two segments, or a segment's end and a face, or is where a segment pierces a face.
#include "distance/distance.h"
#include "extent/extent.h"
#include "geometry/builder.h"
#include "kernel/box_index.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "relate/relate.h"
#include "surface/plane.h"

namespace spatial {
namespace {

constexpr double least_gap = std::numeric_limits<double>::denorm_min();

struct SpaceSegment {
  XYZ a;
  XYZ b;

  Segment seen_along(int axis) const { return {a.seen_along(axis), b.seen_along(axis)}; }
  XYZ at(double t) const { return {interpolate(a.x, b.x, t), interpolate(a.y, b.y, t), interpolate(a.z, b.z, t)}; }
  XYZ nearest_to(XYZ p) const {
    const double squared_length = dot(b - a, b - a);
    return squared_length > 0 ? at(std::clamp(dot(p - a, b - a) / squared_length, 0.0, 1.0)) : a;
  }
};

// Exact: they lie in one plane, and meet as seen along every axis.
bool segments_meet(const SpaceSegment& s, const SpaceSegment& t) {
  for (const int axis : all_axes) {
    if (contact(s.seen_along(axis), t.seen_along(axis)) == Contact::none) return false;
  }
  return exact_sign([&]<class Number>() {
           Number volume = 0;
           for (const int axis : all_axes) {
             const auto seen = [&](const SpaceSegment& segment) {
               return Offset<Number>(segment.a.seen_along(axis), segment.b.seen_along(axis));
             };
             volume = volume + cross(seen(s), seen(t)) * (Number(t.a.along(axis)) - s.a.along(axis));
           }
           return volume;
         }) == 0;
}

struct Face {
  Plane plane;
  Value outline;  // As seen along the plane's axis.
  XYZ normal;

  explicit Face(const Part& patch)
      : plane(patch),
        outline(seen_along(patch, plane.axis())),
        normal{plane.normal<Estimate>(0).approximate(), plane.normal<Estimate>(1).approximate(),
               plane.normal<Estimate>(2).approximate()} {}

  double height(XYZ p) const { return plane.height<Estimate>(p).approximate() / norm(normal); }
  bool covers(XYZ p) const { return locate(outline, p.seen_along(plane.axis())) != Location::exterior; }
};

// The segments and faces of a value. Their boxes are listed in that order.
struct Pieces {
  Vector<SpaceSegment> segments;
  Vector<Face> faces;
  Vector<Cuboid> boxes;

  explicit Pieces(const Geometry& geometry) {
    segments.reserve(geometry.vertex_count());
    boxes.reserve(geometry.vertex_count());
    for (const Path path : geometry.paths()) {
      for (Index n = path.size() > 1 ? 1 : 0; n < path.size(); ++n) {
        poll_interrupt();
        const SpaceSegment segment{XYZ::of(path.vertex(n > 0 ? n - 1 : 0)), XYZ::of(path.vertex(n))};
        if (n > 1 && segment.a == segment.b) continue;
        segments.push_back(segment);
        boxes.push_back(Cuboid::of(segment.a, segment.b));
      }
    }
    for (const Part atom : geometry.atoms()) {
      poll_interrupt();
      if (dimension_of(atom.type()) != 2 || atom.is_empty()) continue;
      Face face(atom);
      if (!std::isnormal(norm(face.normal))) continue;
      faces.push_back(std::move(face));
      boxes.push_back(Cuboid::of_vertices(atom.paths()[0].vertices()));
    }
  }
};

class LinkSearch {
 public:
  LinkSearch(const Geometry& a, const Geometry& b) {
    const Pieces of_a(a);
    const Pieces of_b(b);
    search(of_a, of_b, 0);
    if (of_a.faces.empty()) return;
    std::swap(best_.from, best_.to);
    search(of_b, of_a, of_a.segments.size());
    std::swap(best_.from, best_.to);
  }

  const SpaceLink& best() const { return best_; }

 private:
  // Tries the segments of one against the pieces of the other, from `first` on. Coarse passes bring the limit down
  // early.
  void search(const Pieces& from, const Pieces& to, std::size_t first) {
    const CuboidIndex index(std::span(to.boxes).subspan(first));
    for (const std::size_t stride : {4096U, 64U, 1U}) {
      for (std::size_t n = stride - 1; n < from.segments.size() && best_.length > 0; n += stride) {
        poll_interrupt();
        index.search_nearest(from.boxes[n], best_.length, [&](Index item) {
          const std::size_t piece = first + item;
          if (piece < to.segments.size()) {
            try_pair(from.segments[n], to.segments[piece]);
          } else {
            try_pair(from.segments[n], to.faces[piece - to.segments.size()]);
          }
          return stop_if(best_.length == 0);
        });
      }
    }
  }

  void offer(const SpaceLink& link) {
    if (link.length < best_.length) best_ = link;
  }

  void try_pair(const SpaceSegment& s, const SpaceSegment& t) {
    SpaceLink nearest;
    const auto consider = [&](XYZ from, XYZ to) {
      if (const double length = norm(to - from); length < nearest.length) nearest = {from, to, length};
    };
    for (const XYZ end : {s.a, s.b}) consider(end, t.nearest_to(end));
    for (const XYZ end : {t.a, t.b}) consider(s.nearest_to(end), end);
    const XYZ normal = cross(s.b - s.a, t.b - t.a);
    const double fraction = dot(cross(t.a - s.a, t.b - t.a), normal) / dot(normal, normal);
    if (fraction > 0 && fraction < 1) consider(s.at(fraction), t.nearest_to(s.at(fraction)));
    nearest.length = std::max(nearest.length, least_gap);
    offer(segments_meet(s, t) ? SpaceLink{nearest.from, nearest.from, 0} : nearest);
  }

  void try_pair(const SpaceSegment& segment, const Face& face) {
    for (const XYZ end : {segment.a, segment.b}) {
      const bool is_level = face.plane.side(end) == 0;
      const double height = is_level ? 0 : face.height(end);
      const XYZ foot = end - face.normal * (height / norm(face.normal));
      if (std::abs(height) < best_.length && face.covers(foot)) {
        offer({end, foot, is_level ? 0 : std::max(std::abs(height), least_gap)});
      }
    }
    if (face.plane.side(segment.a) * face.plane.side(segment.b) >= 0) return;
    const double fraction = fraction_between(face.height(segment.a), face.height(segment.b), 0);
    const XYZ hole = segment.at(fraction > 0 ? std::min(fraction, 1.0) : 0);
    if (face.covers(hole)) offer({hole, hole, 0});
  }

  SpaceLink best_;
};

double largest_ordinate(const Geometry& geometry) {
  require_finite(geometry);
  require_finite(geometry.z(), 'Z');
  double size = 0;
  for (Index n = 0; n < geometry.vertex_count(); ++n) size = std::max(size, magnitude(XYZ::of(geometry.vertex(n))));
  return size;
}

Value scaled(const Geometry& geometry, double scale) {
  return map_vertices(geometry, geometry.frame(), [&](const Vertex& v) { return Vertex{v.xy * scale, v.z * scale}; });
}

double gap_in_heights(const Geometry& a, const Geometry& b) {
  const Range first = Range::of(a.z());
  const Range second = Range::of(b.z());
  return std::max(first.low - second.high, second.low - first.high);
}

}  // namespace

std::optional<SpaceLink> shortest_link_3d(const Geometry& a, const Geometry& b) {
  const double scale = unit_scale(std::max(largest_ordinate(a), largest_ordinate(b)));
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  const SpaceLink link = LinkSearch(scaled(a, scale), scaled(b, scale)).best();
  const double length = link.length > 0 ? std::max(link.length / scale, least_gap) : 0;
  return SpaceLink{link.from * (1 / scale), link.to * (1 / scale), length};
}

std::optional<double> distance_3d(const Geometry& a, const Geometry& b) {
  if (!a.has_z() || !b.has_z()) return distance(a, b);
  const std::optional<SpaceLink> link = shortest_link_3d(a, b);
  return link ? std::optional(link->length) : std::nullopt;
}

// The planar test and that of the heights make sure that an index can prune no pair that passes, even with a face that
// is not flat.
bool is_within_distance_3d(const Geometry& a, const Geometry& b, double radius) {
  if (!a.has_z() || !b.has_z()) return is_within_distance(a, b, radius);
  return is_within_distance(a, b, radius) && distance_3d(a, b) <= radius && gap_in_heights(a, b) <= radius;
}

bool intersects_3d(const Geometry& a, const Geometry& b) { return is_within_distance_3d(a, b, 0); }

}  // namespace spatial
