// Cell (i, j) of the table is the shortest leash that brings the walkers to samples i and j. It follows from the cells
// to its left, above, and above left, so one row is kept. Any one walk bounds the answer, and a cell that needs as long
// a leash leads to no better walk, so each row is filled only where the last one was under that bound.
// All lengths are squared.
#include "distance/distance.h"

#include <algorithm>
#include <span>

#include "geometry/builder.h"
#include "kernel/interrupt.h"
#include "kernel/separation.h"

namespace spatial {
namespace {

using Samples = std::span<const XY>;

Vector<XY> samples_of(const Geometry& geometry, double pieces, double scale) {
  require_room_for(geometry.vertex_count() * pieces);
  Vector<XY> samples;
  samples.reserve(static_cast<std::size_t>(geometry.vertex_count() * pieces));
  for (const Path path : geometry.paths()) {
    const std::span<const XY> xy = path.xy();
    for (Index n = 0; n + 1 < xy.size(); ++n) {
      for (Index piece = 0; piece < pieces; ++piece) {
        poll_interrupt();
        samples.push_back(interpolate({xy[n], xy[n + 1]}, piece / pieces) * scale);
      }
    }
    samples.push_back(xy.back() * scale);
  }
  return samples;
}

double leash(XY p, XY q) { return dot(p - q, p - q); }

// Of the walk that always takes the step after which the walkers are nearest.
double greedy_leash(Samples a, Samples b) {
  double longest = leash(a[0], b[0]);
  for (std::size_t i = 0, j = 0; i + 1 < a.size() || j + 1 < b.size();) {
    poll_interrupt();
    const bool a_can = i + 1 < a.size();
    const bool b_can = j + 1 < b.size();
    const double after_a = a_can ? leash(a[i + 1], b[j]) : infinity;
    const double after_b = b_can ? leash(a[i], b[j + 1]) : infinity;
    const double after_both = a_can && b_can ? leash(a[i + 1], b[j + 1]) : infinity;
    const double least = std::min({after_a, after_b, after_both});
    i += least == after_both || least == after_a ? 1 : 0;
    j += least == after_both || least != after_a ? 1 : 0;
    longest = std::max(longest, least);
  }
  return longest;
}

// Of the walk in which both have always passed the same share of their samples. `a` has no fewer than `b`.
double diagonal_leash(Samples a, Samples b) {
  double longest = 0;
  for (std::size_t i = 0; i < a.size(); ++i) longest = std::max(longest, leash(a[i], b[i * b.size() / a.size()]));
  return longest;
}

double shortest_leash(Samples a, Samples b) {
  if (a.size() < b.size()) std::swap(a, b);
  const double bound = std::min(greedy_leash(a, b), diagonal_leash(a, b));
  if (bound <= std::max(leash(a.front(), b.front()), leash(a.back(), b.back()))) return bound;

  Vector<double> row(b.size(), infinity);
  std::size_t begin = 0;  // The last row's cells that are under the bound lie from here,
  std::size_t end = 0;    // up to here.
  for (std::size_t i = 0; i < a.size(); ++i) {
    poll_interrupt();
    double diagonal = i == 0 ? 0 : infinity;
    double left = infinity;
    std::size_t j = begin;
    for (; j < b.size() && (j <= end || left < bound); ++j) {
      const double above = row[j];
      left = row[j] = std::max(leash(a[i], b[j]), std::min(left, std::min(above, diagonal)));
      diagonal = above;
    }
    for (end = j; end > begin && row[end - 1] >= bound;) --end;
    while (begin < end && row[begin] >= bound) ++begin;
    if (begin == end) return bound;
  }
  return std::min(bound, row.back());
}

double largest_ordinate(const Geometry& geometry) {
  const Box box = exact_box(geometry);
  return std::max(magnitude(box.low), magnitude(box.high));
}

}  // namespace

std::optional<double> frechet_distance(const Geometry& a, const Geometry& b, double fraction) {
  if (!(fraction > 0 && fraction <= 1)) refuse("the fraction must be above 0 and at most 1, not ", fraction);
  require_finite(a);
  require_finite(b);
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  const double pieces = std::round(1 / fraction);
  const double scale = unit_scale(std::max(largest_ordinate(a), largest_ordinate(b)));
  return std::sqrt(shortest_leash(samples_of(a, pieces, scale), samples_of(b, pieces, scale))) / scale;
}

}  // namespace spatial
