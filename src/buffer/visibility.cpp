#include "buffer/visibility.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "buffer/heading.h"
#include "geometry/builder.h"
#include "kernel/crossing.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"

namespace spatial {
namespace {

// A bundle of rays must be this many rounding margins wide for its two sides to be told apart.
constexpr double narrowest_bundle = 4;
// A fan of a smaller angle, as rounding makes on a straight stretch, is too narrow near its apex.
constexpr double narrowest_fan = 0x1p-20;
// A stretch that starts on a segment draws away by this many margins within as small a part of its length. Where it is
// within an ulp of the segment, a crack can open between them.
constexpr double steep = 1024;

double size_of(Segment segment) { return std::max(magnitude(segment.a), magnitude(segment.b)); }

// Where a point of a segment lies among a bundle of rays. All members are affine in the point, and none is negative
// within the bundle.
struct Place {
  double past_first = 0;   // How far it is from the first ray,
  double before_last = 0;  // and from the last.
  double depth = 0;        // The share of its ray that lies before it,
  double rest = 0;         // and after it.
  double fraction = 0;     // Along its segment.

  // Which ray it is on, from 0 to 1.
  double ray() const { return past_first / (past_first + before_last); }
};

// The part of a segment that is in the way of a bundle, from its first ray to its last.
struct Obstacle {
  Segment segment;
  Place first;
  Place last;

  // How far from `first` to `last` a ray hits it.
  double share_at(double ray) const {
    if (ray <= first.ray()) return 0;
    if (ray >= last.ray()) return 1;
    const auto off_ray = [&](const Place& p) { return std::abs((1 - ray) * p.past_first - ray * p.before_last); };
    const double both = off_ray(first) + off_ray(last);
    return both > 0 ? off_ray(first) / both : 0;
  }
  double depth_at(double ray) const { return interpolate(first.depth, last.depth, share_at(ray)); }

  XY hit_at(double ray, double margins = 1) const {
    const XY hit = interpolate(segment, interpolate(first.fraction, last.fraction, share_at(ray)));
    if (orient(segment.a, segment.b, hit) == 0) return hit;
    return hit - perpendicular(direction_of(segment)) * (margins * rounding_margin(size_of(segment)));
  }

  // Appends its stretch between two rays, which start on `foot`.
  void trace(double from, double to, Segment foot, Vector<XY>& path) const {
    const bool starts_on_foot = depth_at(from) == 0;
    if ((!starts_on_foot && depth_at(to) != 0) || contact(foot, segment) != Contact::crossing) {
      path.insert(path.end(), {hit_at(from), hit_at(to)});
      return;
    }
    // The line crosses itself. Overlay will cut it at the rounded crossing, so the stretch ends right there.
    if (!starts_on_foot) std::swap(from, to);
    std::array stretch{rounded_crossing(foot, segment), hit_at(from + (to - from) / steep, steep), hit_at(to)};
    if (!starts_on_foot) std::ranges::reverse(stretch);
    path.insert(path.end(), stretch.begin(), stretch.end());
  }
};

Place between(const Place& from, const Place& to, double share) {
  const auto mix = [&](double Place::* member) { return interpolate(from.*member, to.*member, share); };
  return {mix(&Place::past_first), mix(&Place::before_last), mix(&Place::depth), mix(&Place::rest),
          mix(&Place::fraction)};
}

// Cuts off what lies outside the bundle. Nothing if the rest stops no rays, or if its places have overflowed.
std::optional<Obstacle> obstacle_of(Segment segment, Place a, Place b) {
  b.fraction = 1;
  for (double Place::* side : {&Place::depth, &Place::rest, &Place::past_first, &Place::before_last}) {
    if (!(a.*side > 0 || b.*side > 0) || !std::isfinite(a.*side - b.*side)) return std::nullopt;
    if (a.*side > b.*side) std::swap(a, b);
    if (a.*side >= 0) continue;
    a = between(a, b, a.*side / (a.*side - b.*side));
    a.*side = 0;
  }
  if (a.ray() > b.ray()) std::swap(a, b);
  return a.ray() < b.ray() ? std::optional(Obstacle{segment, a, b}) : std::nullopt;
}

// The rays up to `end`, from where the span before it ends, and what they hit first.
struct Span {
  double end = 1;
  const Obstacle* hit = nullptr;
};
using Envelope = Vector<Span>;

void extend(Envelope& envelope, Span span) {
  if (span.end <= (envelope.empty() ? 0 : envelope.back().end)) return;
  if (!envelope.empty() && envelope.back().hit == span.hit) envelope.pop_back();
  envelope.push_back(span);
}

// The ray on which two obstacles cross, if `p` is nearer at the ray `from` and `q` at `to`.
double crossing_ray(const Obstacle& p, const Obstacle& q, double from, double to) {
  for (int bit = 0; bit < std::numeric_limits<double>::digits; ++bit) {
    const double middle = (from + to) / 2;
    (p.depth_at(middle) < q.depth_at(middle) ? from : to) = middle;
  }
  return to;
}

void extend_by_nearer(Envelope& envelope, double from, double to, const Obstacle* p, const Obstacle* q) {
  if (p == nullptr || q == nullptr) return extend(envelope, {to, p != nullptr ? p : q});
  const int at_start = compare(p->depth_at(from), q->depth_at(from));
  const int at_end = compare(p->depth_at(to), q->depth_at(to));
  if (at_start > 0 || (at_start == 0 && at_end > 0)) std::swap(p, q);
  if (at_start * at_end >= 0) return extend(envelope, {to, p});
  extend(envelope, {crossing_ray(*p, *q, from, to), p});
  extend(envelope, {to, q});
}

Envelope lower_envelope(std::span<const Obstacle> obstacles) {
  Envelope envelope;
  if (obstacles.size() == 1) {
    const Obstacle& only = obstacles.front();
    for (const Span span : {Span{only.first.ray()}, Span{only.last.ray(), &only}, Span{}}) extend(envelope, span);
    return envelope;
  }
  const Envelope some = lower_envelope(obstacles.first(obstacles.size() / 2));
  const Envelope others = lower_envelope(obstacles.subspan(obstacles.size() / 2));
  double from = 0;
  for (auto p = some.begin(), q = others.begin(); from < 1;) {
    poll_interrupt();
    const double to = std::min(p->end, q->end);
    extend_by_nearer(envelope, from, to, p->hit, q->hit);
    if (p->end == to) ++p;
    if (q->end == to) ++q;
    from = to;
  }
  return envelope;
}

// Gives each span that has no more than that share of the rays to a neighbour. Two vertices that lie on one ray, but
// for rounding, would let a hairline through.
Envelope without_narrow_spans(const Envelope& envelope, double share) {
  Envelope kept;
  double from = 0;
  for (const Span& span : envelope) {
    if (span.end - std::exchange(from, span.end) > share) extend(kept, span);
  }
  if (kept.empty()) return envelope;
  kept.back().end = 1;
  return kept;
}

// Appends where the rays end, whose full lengths end on `top`. There is at least one obstacle.
void trace_ends(std::span<const Obstacle> obstacles, Segment foot, Segment top, double margin, Vector<XY>& path) {
  const Envelope envelope =
      without_narrow_spans(lower_envelope(obstacles), narrowest_bundle * margin / norm(top.b - top.a));
  for (std::size_t n = 0; n < envelope.size(); ++n) {
    const double from = n == 0 ? 0 : envelope[n - 1].end;
    const double to = envelope[n].end;
    if (const Obstacle* hit = envelope[n].hit) {
      hit->trace(from, to, foot, path);
      continue;
    }
    // Where the top runs into an obstacle, the hit stands for both.
    if (n == 0 || envelope[n - 1].hit->last.rest > 0) path.push_back(interpolate(top, from));
    if (n + 1 == envelope.size() || envelope[n + 1].hit->first.rest > 0) path.push_back(interpolate(top, to));
  }
}

// A vertex that only rounding keeps off an outermost ray is on it. Otherwise a hairline of rays would slip past.
double beyond(double margin, double distance) { return std::abs(distance) <= margin ? 0 : distance; }

}  // namespace

Visibility::Visibility(std::span<const XY> line) : line_(make_atom({}, Type::line_string, line)), index_(line_) {}

std::optional<Vector<XY>> Visibility::beside(Segment foot, Segment top) const {
  const XY along = direction_of(foot);
  const double width = norm(top.a - foot.a);
  const double margin = rounding_margin(size_of(foot));
  const auto place_of = [&](XY p) {
    const double depth = -orient(foot.a, foot.b, p) * std::abs(cross(along, p - foot.a)) / width;
    return Place{beyond(margin, dot(p - foot.a, along)), beyond(margin, dot(foot.b - p, along)), depth, 1 - depth};
  };
  // A slanted bundle fills little of its box.
  const auto is_abreast = [&](const Box& box) {
    const XY least{along.x > 0 ? box.low.x : box.high.x, along.y > 0 ? box.low.y : box.high.y};
    const XY most{along.x > 0 ? box.high.x : box.low.x, along.y > 0 ? box.high.y : box.low.y};
    return !(dot(most - foot.a, along) < -margin || dot(foot.b - least, along) < -margin);
  };
  const bool is_narrow = norm(foot.b - foot.a) <= narrowest_bundle * margin;
  if (is_narrow) return line_.vertex_count() > 2 ? std::optional(Vector<XY>()) : std::nullopt;

  Vector<Obstacle> obstacles;
  const Box box = Box::of(std::array{foot.a, foot.b, top.a, top.b});
  index_.tree().search(round_outward(box), [&](const SegmentIndex::Node& leaf) {
    if (!is_abreast(widen(leaf.bounds))) return;
    index_.for_each_run(leaf, [&](const Run& run) {
      for (const Index n : run.segments_near(box)) {
        const Segment segment = run.segment(n);
        if (!is_abreast(Box::of(segment))) continue;
        if (const auto found = obstacle_of(segment, place_of(segment.a), place_of(segment.b)))
          obstacles.push_back(*found);
      }
    });
  });
  if (obstacles.empty()) return std::nullopt;
  Vector<XY> path;
  trace_ends(obstacles, foot, top, margin, path);
  return path;
}

std::optional<Vector<XY>> Visibility::around(XY apex, std::span<const XY> rim) const {
  Box box = Box::of(rim);
  box.add(apex);
  const double margin = rounding_margin(size_of({box.low, box.high}));
  const double narrowest = std::max(narrowest_bundle * margin, narrowest_fan * norm(rim.front() - apex));
  if (norm(rim.back() - rim.front()) <= narrowest) return Vector<XY>();

  Vector<Segment> nearby;
  index_.search(box, [&](Segment segment) {
    if (!on_segment(apex, segment)) nearby.push_back(segment);
  });
  if (nearby.empty()) return std::nullopt;

  bool stops_any = false;
  Vector<XY> path;
  Vector<Obstacle> obstacles;
  for (std::size_t n = 1; n < rim.size(); ++n) {
    const Segment top{rim[n - 1], rim[n]};
    const double first_length = norm(top.a - apex);
    const double last_length = norm(top.b - apex);
    const XY first = direction_of({apex, top.a});
    const XY last = direction_of({apex, top.b});
    const double sine = cross(first, last);
    if (!(sine * std::min(first_length, last_length) > narrowest_bundle * margin)) {
      if (dot(first, last) < 0) path.push_back(apex);  // A bevel where the line doubles back.
      continue;
    }
    const auto place_of = [&](XY p) {
      const double past_first = beyond(margin, cross(first, p - apex)) / last_length;
      const double before_last = beyond(margin, cross(p - apex, last)) / first_length;
      const double depth = (past_first + before_last) / sine;
      return Place{past_first, before_last, depth, 1 - depth};
    };
    // A fan is at most half a turn, so what its rays have passed they never meet again.
    std::erase_if(nearby, [&](Segment s) { return cross(first, s.a - apex) <= 0 && cross(first, s.b - apex) <= 0; });
    obstacles.clear();
    for (const Segment segment : nearby) {
      poll_interrupt();
      if (cross(segment.a - apex, last) <= 0 && cross(segment.b - apex, last) <= 0) continue;
      if (const auto found = obstacle_of(segment, place_of(segment.a), place_of(segment.b)))
        obstacles.push_back(*found);
    }
    if (obstacles.empty()) {
      path.insert(path.end(), {top.a, top.b});
    } else {
      stops_any = true;
      trace_ends(obstacles, {apex, apex}, top, margin, path);
    }
  }
  return stops_any || path.size() < 2 * (rim.size() - 1) ? std::optional(std::move(path)) : std::nullopt;
}

}  // namespace spatial
