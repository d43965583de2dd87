// The farthest points of two geometries are vertices. Mostly few vertices can be one of them, and every pair of those
// is tried. Otherwise rotating calipers (Toussaint and McAlear, 1982) go once round the two convex hulls: the farthest
// pair is a corner of the Minkowski sum of one hull and the other turned half round, and they pass every such corner.
#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <utility>

#include "distance/distance.h"
#include "kernel/hull.h"
#include "kernel/interrupt.h"
#include "kernel/packed_xy.h"
#include "kernel/predicates.h"
#include "kernel/small_vector.h"

namespace spatial {
namespace {

// So few pairs are tried sooner than they are pruned, and the second so many sooner than hulls are made.
constexpr std::size_t most_pairs_unpruned = 64;
constexpr std::size_t most_pairs_tried = 4096;
// Past this many links that are nearly the longest, the calipers round fewer.
constexpr std::size_t most_ties = 16;
// A squared length is off by four roundings of 2^-53 at most. So a link whose square is below this share of another's
// is shorter, even once both are rounded.
constexpr double near_tie = 1 - 0x1p-48;

using Points = std::span<const XY>;
using Ends = SmallVector<XY, format::max_unindexed_vertices>;
using Links = SmallVector<Segment, 4>;

double squared_length(XY p, XY q) { return dot(p - q, p - q); }

// Rounding is monotonic, so this is no less than squared_length() to any point of the box.
double squared_reach(XY p, const Box& box) {
  const XY gap = unpacked(packed_max(packed(p) - packed(box.low), packed(box.high) - packed(p)));
  return dot(gap, gap);
}

// Drops those of `ends` that cannot match a link to `others` which is known. That is the longest one from the likeliest
// end, unless `longest`, a squared length, is above it.
void prune(Ends& ends, Points others, double& longest) {
  poll_interrupt();
  const Box box = Box::of(others);
  XY likeliest;
  double most = -1;
  for (const XY p : ends) {
    if (const double reach = squared_reach(p, box); reach > most) {
      most = reach;
      likeliest = p;
    }
  }
  double found = longest;
  for (const XY q : others) found = std::max(found, squared_length(likeliest, q));
  longest = found;
  std::size_t kept = 0;
  for (const XY p : ends) {
    ends[kept] = p;
    kept += squared_reach(p, box) >= found * near_tie ? 1 : 0;
  }
  ends.resize(kept);
}

// The different links that squared lengths cannot tell from the longest. None if they are many, or out of range.
Links longest_of_all_pairs(Points a, Points b) {
  SmallVector<double, format::max_unindexed_vertices> longest_from;
  double longest = 0;
  for (const XY p : a) {
    double from_here = 0;
    for (const XY q : b) from_here = std::max(from_here, squared_length(p, q));
    longest_from.push_back(from_here);
    longest = std::max(longest, from_here);
  }
  Links links;
  if (!suits_rough_distance(std::sqrt(longest))) return links;
  for (std::size_t n = 0; n < a.size(); ++n) {
    if (longest_from[n] < longest * near_tie) continue;
    for (const XY q : b) {
      const auto is_same = [&](Segment link) { return link.a == a[n] && link.b == q; };
      if (squared_length(a[n], q) < longest * near_tie || std::ranges::any_of(links, is_same)) continue;
      if (links.size() == most_ties) return {};
      links.push_back({a[n], q});
    }
  }
  return links;
}

// The same, or none if pruning leaves too many pairs.
Links longest_links(Points a, Points b) {
  std::size_t pairs = a.size() * b.size();
  if (pairs <= most_pairs_unpruned) return longest_of_all_pairs(a, b);
  Ends of_a;
  Ends of_b;
  of_a.append(a);
  of_b.append(b);
  double longest = 0;
  // Each round shrinks the boxes for the next. All but the last drop a quarter of the vertices, so time is linear.
  for (std::size_t before = std::numeric_limits<std::size_t>::max(); pairs > most_pairs_unpruned;) {
    if (of_a.size() + of_b.size() > before / 4 * 3) break;
    before = of_a.size() + of_b.size();
    prune(of_a, of_b, longest);
    prune(of_b, of_a, longest);
    if (!suits_rough_distance(std::sqrt(longest))) return {};
    pairs = of_a.size() * of_b.size();
  }
  return pairs <= most_pairs_tried ? longest_of_all_pairs(of_a, of_b) : Links{};
}

// A supporting line that turns counter-clockwise round a convex hull, in ascending order of heading.
class Caliper {
 public:
  Caliper(Points points, bool turned) : turned_(turned) {
    const Vector<Index> corners = hull_corners(points);
    sides_.reserve(corners.size());
    for (std::size_t n = corners.size(); n > 0; --n) {
      sides_.push_back({points[corners[n % corners.size()]], points[corners[n - 1]]});
    }
    const auto comes_first = [&](Segment u, Segment v) { return compare_directions(heading(u), heading(v)) < 0; };
    std::rotate(sides_.begin(), std::min_element(sides_.begin(), sides_.end(), comes_first), sides_.end());
  }

  XY corner() const { return side().a; }
  Segment heading() const { return heading(side()); }
  bool is_over() const { return steps_ == sides_.size() || sides_.size() == 1; }
  void advance() { ++steps_; }

 private:
  Segment side() const { return sides_[steps_ % sides_.size()]; }
  Segment heading(Segment side) const { return turned_ ? Segment{side.b, side.a} : side; }

  bool turned_;
  Vector<Segment> sides_;
  std::size_t steps_ = 0;
};

// With its rounded length.
std::pair<Segment, double> first_longest(std::span<const Segment> links) {
  std::pair<Segment, double> longest{{}, -1};
  for (const Segment link : links) {
    poll_interrupt();
    if (const double length = rounded_distance(link.a, link.b); length > longest.second) longest = {link, length};
  }
  return longest;
}

Segment longest_by_calipers(Points a, Points b) {
  Caliper round_a(a, false);
  Caliper round_b(b, true);
  Vector<Segment> links{{round_a.corner(), round_b.corner()}};
  while (!round_a.is_over() || !round_b.is_over()) {
    poll_interrupt();
    const bool a_is_next =
        round_b.is_over() || (!round_a.is_over() && compare_directions(round_a.heading(), round_b.heading()) < 0);
    (a_is_next ? round_a : round_b).advance();
    links.push_back({round_a.corner(), round_b.corner()});
  }
  double longest = 0;
  for (const auto [p, q] : links) longest = std::max(longest, squared_length(p, q));
  if (suits_rough_distance(std::sqrt(longest))) {
    std::erase_if(links, [&](Segment link) { return squared_length(link.a, link.b) < longest * near_tie; });
  }
  return first_longest(links).first;
}

}  // namespace

// Of equals, it is the first that the calipers pass.
std::optional<Segment> longest_link(const Geometry& a, const Geometry& b) {
  require_finite(a);
  require_finite(b);
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  const Links links = longest_links(a.xy(), b.xy());
  return links.size() == 1 ? links[0] : longest_by_calipers(a.xy(), b.xy());
}

std::optional<double> greatest_distance(const Geometry& a, const Geometry& b) {
  if (are_points(a, b)) return rounded_distance(a.xy()[0], b.xy()[0]);
  require_finite(a);
  require_finite(b);
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  Links links = longest_links(a.xy(), b.xy());
  if (links.empty()) links.push_back(longest_by_calipers(a.xy(), b.xy()));
  return first_longest(links).second;
}

bool is_fully_within_distance(const Geometry& a, const Geometry& b, double radius) {
  require_not_negative(radius, "the distance");
  const std::optional<double> greatest = greatest_distance(a, b);
  return greatest && *greatest <= radius;
}

}  // namespace spatial
