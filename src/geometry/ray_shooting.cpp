#include "geometry/ray_shooting.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "kernel/box_index.h"
#include "kernel/leftward_ray.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// With no more rays than this in a cell, or targets, to try every pair is quicker than to divide it.
constexpr std::size_t few = 6;

// Stands for a random draw among the targets. Fibonacci hashing scatters consecutive numbers.
std::uint32_t priority(std::size_t number) { return static_cast<std::uint32_t>((number + 1) * 0x9E3779B9U); }

double left_end(Segment s) { return std::min(s.a.x, s.b.x); }
double right_end(Segment s) { return std::max(s.a.x, s.b.x); }

// For upward segments that share a range of heights. Unless their boxes tell, the higher one looks for the other.
bool is_left_of(Segment s, Segment t) {
  const bool is_clearly_left = right_end(s) < left_end(t);
  if (is_clearly_left || right_end(t) < left_end(s)) return is_clearly_left;
  return t.a.y >= s.a.y ? LeftwardRay(t).offer(s) : !LeftwardRay(s).offer(t);
}

// Whether a ray that starts in the box could hit an upward segment.
bool may_hit(const Box& starts, Segment target) {
  return (target.a.y <= starts.high.y) & (target.b.y > starts.low.y) & (left_end(target) <= starts.high.x);
}

// Puts the items that pass first, and returns those and the others. It has no branch for the processor to guess.
template <class T, class Passes>
std::pair<std::span<T>, std::span<T>> divide(std::span<T> items, Passes&& passes) {
  poll_interrupt();
  std::size_t count = 0;
  for (T& item : items) {
    const bool does_pass = passes(item);
    std::swap(item, items[count]);
    count += static_cast<std::size_t>(does_pass);
  }
  return {items.first(count), items.subspan(count)};
}

}  // namespace

Vector<Nesting> possible_nestings(std::span<const Box> boxes) {
  // Each pair costs about a tenth of a ray.
  constexpr std::size_t pairs_per_box = 8;
  Vector<Nesting> nestings(boxes.size(), Nesting::none);
  const auto try_inside = [&](Index inner, Index outer) {
    if (!boxes[outer].contains(boxes[inner])) return;
    nestings[inner] = Nesting::inner;
    nestings[outer] = std::max(nestings[outer], Nesting::outer);
  };
  std::size_t room = boxes.size() * pairs_per_box;
  const auto compare = [&](Index i, Index j) {
    try_inside(i, j);
    try_inside(j, i);
    return stop_if(--room == 0);
  };
  if (boxes.size() <= 2 * pairs_per_box) {
    for (Index i = 1; i < boxes.size(); ++i) {
      for (Index j = 0; j < i; ++j) compare(i, j);
    }
  } else if (BoxIndex(boxes).for_each_pair(compare) == Flow::stop) {
    std::ranges::fill(nestings, Nesting::inner);
  }
  return nestings;
}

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
// target crosses, and so parts it into a left and a right cell. A cell lies to the right of each wall that its rays
// have hit, so a later hit is always a nearer one.
//
// While walls are the majority, a random one parts them as a pivot does in quicksort. Otherwise the cell is parted at
// its median height. That copies few targets, since most then have an end within it, and an end goes to one side only.
// So the expected time is O(n log^2 n). Only the part with fewer rays is a recursive call, which keeps the stack
// shallow.
void RayShooting::shoot(std::span<Numbered> rays, std::span<Numbered> targets, std::span<Index> hits) {
  const auto height = [](const Segment& ray) { return ray.a.y; };
  while (rays.size() > few && targets.size() > few) {
    Box extent;
    for (const Segment& ray : rays) extent.add(ray.a);
    targets = divide(targets, [&](const Segment& s) { return may_hit(extent, s); }).first;
    const auto is_wall = [&](const Segment& s) { return (s.a.y <= extent.low.y) & (s.b.y > extent.high.y); };
    if (2 * std::ranges::count_if(targets, is_wall) <= std::ssize(targets)) {
      const std::size_t half = rays.size() / 2;
      std::ranges::nth_element(rays, rays.begin() + std::ssize(rays) / 2, {}, height);
      shoot(rays.first(half), targets, hits);
      rays = rays.subspan(half);
      continue;
    }
    const auto rank = [&](const Numbered& s) { return is_wall(s) ? priority(s.number) : std::uint64_t{1} << 32; };
    const Numbered wall = *std::ranges::min_element(targets, {}, rank);
    targets = divide(targets, [&](const Segment& s) { return s.a != wall.a || s.b != wall.b; }).first;
    auto [own_rays, other_rays] = divide(rays, [&](const Segment& start) { return is_left_of(wall, start); });
    auto [own_targets, other_targets] = divide(targets, [&](const Segment& s) { return is_left_of(wall, s); });
    for (const Numbered& ray : own_rays) hits[ray.number] = static_cast<Index>(wall.number);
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
      if (may_hit(Box::of(start.a), target) && ray.offer(target))
        hits[start.number] = static_cast<Index>(target.number);
    }
  }
}

}  // namespace spatial
