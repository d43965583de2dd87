#include "buffer/thinness.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "geometry/oriented_index.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The members are projected along the first one's longest segment.
bool has_only_short_projections(const Geometry& geometry, double radius, double slack) {
  const XY axis = longest_direction(geometry.path(0).xy());
  Vector<std::pair<double, double>> intervals;
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (atom.is_empty()) continue;
    const Box turned = turned_box(axis, atom.xy());
    if (turned.height() >= 2 * radius) return false;
    intervals.emplace_back(turned.low.y - slack, turned.high.y + slack);
  }
  sort(intervals);
  auto [start, end] = intervals.front();
  for (const auto& [low, high] : intervals) {
    if (low > end) start = low;
    end = std::max(end, high);
    if (end - start >= 2 * radius) return false;
  }
  return true;
}

bool fills_no_cell(const Geometry& geometry, const Box& all, double radius, double slack) {
  constexpr double cells_per_vertex = 4;  // It gives up past that, and so takes linear time.
  constexpr double nearly_full = 0.999;   // Leaves room for rounding in the sums.
  const double scale = std::numbers::sqrt2 / radius;
  const XY extent = (all.high - all.low) * scale + XY{2, 2};
  double room = cells_per_vertex * geometry.vertex_count();
  if (extent.x * extent.y > room) return false;
  const auto columns = static_cast<std::size_t>(extent.x);
  Vector<double> shares(columns * static_cast<std::size_t>(extent.y));
  const auto share = [](double low, double high, std::size_t cell) {
    return std::min(high, static_cast<double>(cell + 1)) - std::max(low, static_cast<double>(cell));
  };
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (atom.is_empty()) continue;
    const Box box = Box::of(atom.xy()).expanded(slack);
    const XY low = (box.low - all.low) * scale;
    const XY high = (box.high - all.low) * scale;
    room -= (high.x - low.x + 1) * (high.y - low.y + 1);
    if (room < 0) return false;
    for (auto row = static_cast<std::size_t>(low.y); static_cast<double>(row) < high.y; ++row) {
      for (auto column = static_cast<std::size_t>(low.x); static_cast<double>(column) < high.x; ++column) {
        double& sum = shares[row * columns + column];
        sum += share(low.x, high.x, column) * share(low.y, high.y, row);
        if (sum > nearly_full) return false;
      }
    }
  }
  return true;
}

}  // namespace

XY longest_direction(std::span<const XY> path) {
  XY longest;
  for (std::size_t n = 1; n < path.size(); ++n) {
    const XY step = path[n] - path[n - 1];
    if (dot(step, step) > dot(longest, longest)) longest = step;
  }
  return OrientedBox::axis_along(longest);
}

Box turned_box(XY axis, std::span<const XY> points) {
  Box turned;
  for (const XY p : points) turned.add(OrientedBox::turned(axis, p));
  return turned;
}

bool is_too_thin_for_disc(const Geometry& geometry, double radius) {
  const Box box = exact_box(geometry);
  if (!OrientedIndex::accepts(box.expanded(radius))) return false;
  const double slack = rounding_slack(box, radius);
  radius -= slack;
  return radius > slack && (has_only_short_projections(geometry, radius, slack) ||
                            fills_no_cell(geometry, box.expanded(slack), radius, slack));
}

}  // namespace spatial
