// A gap is narrow if eroding it by half the width leaves nothing. Bounds on its area and breadth settle most gaps
// without that.
#include <algorithm>
#include <numbers>

#include "arrangement/arrangement.h"
#include "buffer/buffer.h"
#include "coverage/border_tally.h"
#include "coverage/owners.h"
#include "geometry/builder.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The rings of a gap, shell first, with the gap on their left. They are scaled to keep areas in range.
class Gap {
 public:
  Gap(const Graph& graph, const Rings& rings, std::span<const Index> numbers)
      : xy_(graph.strands().xy), walks_(rings.walks), numbers_(numbers) {
    double size = 0;
    for (const Index vertex : shell()) size = std::max(size, magnitude(xy_[vertex]));
    scale_ = unit_scale(size);
  }

  bool is_narrow(double width) const {
    const double radius = width * scale_ / 2;
    const double disc = std::numbers::pi * radius * radius;
    const Size size = measure();
    if (size.area <= disc || breadth_across(size.longest_side) <= 2 * radius) return true;
    // That is the most area that can lie within the radius of the rings.
    if (size.area > size.perimeter * radius + disc * static_cast<double>(numbers_.size())) return false;
    return buffer(polygon(), -radius).is_empty();
  }

 private:
  struct Size {
    double area = 0;
    double perimeter = 0;
    XY longest_side;
  };

  std::span<const Index> shell() const { return walks_[numbers_.front()]; }
  XY point(Index vertex) const { return xy_[vertex] * scale_; }
  XY offset(Index vertex) const { return point(vertex) - point(shell().front()); }

  Size measure() const {
    Size size;
    double longest = 0;
    for (const Index number : numbers_) {
      const std::span<const Index> ring = walks_[number];
      for (std::size_t n = 1; n < ring.size(); ++n) {
        poll_interrupt();
        const XY side = point(ring[n]) - point(ring[n - 1]);
        const double length = norm(side);
        size.area += cross(offset(ring[n - 1]), side) / 2;
        size.perimeter += length;
        if (length > longest) size.longest_side = side;
        longest = std::max(longest, length);
      }
    }
    return size;
  }

  double breadth_across(XY direction) const {
    double least = 0;
    double most = 0;
    for (const Index vertex : shell()) {
      least = std::min(least, cross(direction, offset(vertex)));
      most = std::max(most, cross(direction, offset(vertex)));
    }
    return (most - least) / norm(direction);
  }

  Value polygon() const {
    Builder builder({});
    builder.begin(Type::polygon);
    for (const Index number : numbers_) {
      for (const Index vertex : walks_[number]) builder.add(point(vertex));
      builder.end_path();
    }
    builder.end();
    return builder.finish();
  }

  std::span<const XY> xy_;
  const Walks& walks_;
  std::span<const Index> numbers_;
  double scale_ = 1;
};

// The regions that nobody owns, but for the one outside.
Regions enclosed_gaps(const Graph& graph, const Owners& owners) {
  Regions gaps = join_faces(graph, choose(owners, [](Index owner) { return owner == no_index; }));
  std::ranges::replace(gaps, Index{gaps[Graph::outside]}, no_index);
  return gaps;
}

// By region.
Choice narrow_gaps(const Graph& graph, const Regions& gaps, double width) {
  const Rings rings = trace_rings(graph, gaps);
  Choice is_narrow(graph.face_count());
  for (auto first = rings.order.begin(), end = first; first != rings.order.end(); first = end) {
    const Index region = rings.region_of(*first);
    end = std::find_if(first, rings.order.end(), [&](Index ring) { return rings.region_of(ring) != region; });
    is_narrow[region] = Gap(graph, rings, {first, end}).is_narrow(width) ? 1 : 0;
  }
  return is_narrow;
}

}  // namespace

void close_gaps(const Graph& graph, std::size_t row_count, double width, Owners& owners) {
  const Regions gaps = enclosed_gaps(graph, owners);
  const Choice is_narrow = narrow_gaps(graph, gaps, width);
  Vector<HalfEdge> sides;
  Vector<Index> gaps_of_sides;
  for (HalfEdge half = 0; half < graph.half_edge_count(); ++half) {
    poll_interrupt();
    const Index gap = gaps[graph.left_face(half)];
    if (gap == no_index || is_narrow[gap] == 0 || owners[graph.right_face(half)] == no_index) continue;
    sides.push_back(half);
    gaps_of_sides.push_back(gap);
  }

  Owners takers(graph.face_count(), no_index);
  BorderTally tally(graph, row_count);
  const Vector<Index> order = order_by_key(gaps_of_sides);
  for (std::size_t n = 0; n < order.size(); ++n) {
    const HalfEdge side = sides[order[n]];
    const Index gap = gaps_of_sides[order[n]];
    tally.add(owners[graph.right_face(side)], side);
    if (n + 1 == order.size() || gaps_of_sides[order[n + 1]] != gap) takers[gap] = tally.take_longest();
  }
  for (Index face = 0; face < graph.face_count(); ++face) {
    if (gaps[face] != no_index) owners[face] = takers[gaps[face]];
  }
}

}  // namespace spatial
