#include "geometry/ray_shooting.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "kernel/leftward_ray.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// With no more rays than this in a cell, or targets, to try every pair is quicker than to divide it.
constexpr std::size_t few = 6;

// Stands for a random draw among the targets. Fibonacci hashing scatters consecutive numbers.
std::uint32_t priority(Index number) { return (number + 1) * 0x9E3779B9U; }

// For different upward segments that share a range of heights. The one that starts higher looks for the other.
bool is_left_of(Segment s, Segment t) { return t.a.y >= s.a.y ? LeftwardRay(t).offer(s) : !LeftwardRay(s).offer(t); }

// Puts the items that pass first, and returns those and the others.
template <class T, class Passes>
std::pair<std::span<T>, std::span<T>> divide(std::span<T> items, Passes&& passes) {
  poll_interrupt();
  const auto count = static_cast<std::size_t>(std::partition(items.begin(), items.end(), passes) - items.begin());
  return {items.first(count), items.subspan(count)};
}

}  // namespace

RayShooting::RayShooting(std::span<const Segment> starts) : starts_(starts) {
  heights_.reserve(starts.size() + 2);
  heights_.push_back(-infinity);
  for (const Segment& start : starts) heights_.push_back(start.a.y);
  heights_.push_back(infinity);
  sort_unique(heights_);
}

void RayShooting::add(std::span<const XY> path, Index first_number) {
  poll_interrupt();
  for (Index n = 0; n + 1 < path.size();) {
    const auto above = std::ranges::lower_bound(heights_, path[n].y);
    const auto leaves_gap = [low = above[-1], high = *above](XY p) { return p.y <= low || p.y > high; };
    n = static_cast<Index>(std::find_if(path.begin() + n + 1, path.end(), leaves_gap) - path.begin());
    if (n < path.size()) targets_.push_back({upward({path[n - 1], path[n]}), first_number + n - 1});
    poll_interrupt();
  }
}

Vector<Index> RayShooting::first_hits() {
  Vector<Numbered> rays(starts_.size());
  for (Index n = 0; n < rays.size(); ++n) rays[n] = {starts_[n], n};
  Vector<Index> hits(rays.size(), no_index);
  shoot(rays, targets_, hits);
  return hits;
}

// The rays and targets are those of one cell. A target that spans the heights of all its rays is a wall, which no other
// target crosses, and so parts it into a left and a right cell. With no wall, it is parted at the median height.
// A cell lies to the right of each wall that its rays have hit, so a later hit is always a nearer one.
// Only the part with fewer rays is a recursive call, which bounds the depth by their logarithm.
void RayShooting::shoot(std::span<Numbered> rays, std::span<Numbered> targets, std::span<Index> hits) {
  const auto height = [](const Segment& ray) { return ray.a.y; };
  while (rays.size() > few && targets.size() > few) {
    Box extent;
    for (const Segment& ray : rays) extent.add(ray.a);
    std::optional<Numbered> wall;
    targets = divide(targets, [&](const Numbered& s) {
                const bool is_wall = s.a.y <= extent.low.y && s.b.y > extent.high.y;
                if (is_wall && (!wall || priority(s.number) < priority(wall->number))) wall = s;
                return s.a.y <= extent.high.y && s.b.y > extent.low.y;
              }).first;
    if (!wall) {
      const std::size_t half = rays.size() / 2;
      std::ranges::nth_element(rays, rays.begin() + std::ssize(rays) / 2, {}, height);
      const double median = height(rays[half]);
      shoot(rays.first(half), divide(targets, [&](const Segment& s) { return s.a.y <= median; }).first, hits);
      rays = rays.subspan(half);
      continue;
    }
    targets = divide(targets, [&](const Segment& s) { return s.a != wall->a || s.b != wall->b; }).first;
    auto [own_rays, other_rays] = divide(rays, [&](const Segment& start) { return LeftwardRay(start).offer(*wall); });
    auto [own_targets, other_targets] = divide(targets, [&](const Segment& s) { return is_left_of(*wall, s); });
    for (const Numbered& ray : own_rays) hits[ray.number] = wall->number;
    if (own_rays.size() < other_rays.size()) {
      std::swap(own_rays, other_rays);
      std::swap(own_targets, other_targets);
    }
    shoot(other_rays, other_targets, hits);
    rays = own_rays;
    targets = own_targets;
  }
  for (const Numbered& start : rays) {
    poll_interrupt();
    LeftwardRay ray(start);
    for (const Numbered& target : targets) {
      if (ray.offer(target)) hits[start.number] = target.number;
    }
  }
}

}  // namespace spatial
