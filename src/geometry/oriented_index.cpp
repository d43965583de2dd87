#include "geometry/oriented_index.h"

#include <utility>

#include "kernel/equal_points.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Below this many segments at a point, testing all their pairs is cheaper than sorting them by angle.
constexpr Index least_hub_degree = 12;

// A node's axis and where it parts need only be roughly right, so they are chosen from up to this many segments.
constexpr std::size_t sample_size = 16;

// Each side of a split gets more than one part in so many, which keeps the depth logarithmic.
constexpr std::size_t most_uneven_split = 8;

// The same for a segment and its reverse.
struct Ends {
  explicit Ends(Segment s) : low(s.b < s.a ? s.b : s.a), high(s.b < s.a ? s.a : s.b) {}

  friend bool operator==(const Ends&, const Ends&) = default;

  XY low;
  XY high;
};

std::uint64_t hash_of(const Ends& ends) { return spatial::hash_of(ends.low) + 3 * spatial::hash_of(ends.high); }

Vector<PathSegment> segments_of(const SegmentIndex& index) {
  Vector<PathSegment> segments;
  segments.reserve(index.geometry().vertex_count());
  index.search(Box::everything(), [&](const PathSegment& segment) { segments.push_back(segment); });
  return segments;
}

// Evenly spaced ones of some segments, for as long as they keep their order.
template <class Item>
class SegmentSample {
 public:
  explicit SegmentSample(std::span<Item> items) : items_(items), step_(items.size() / sample_size + 1) {}

  template <class Visitor>
  void for_each(Visitor&& visit) const {
    for (std::size_t n = step_ / 2; n < items_.size(); n += step_) visit(items_[n]);
  }

  // The mean of the directions, the long ones counting most. Doubling the angles makes opposite directions agree.
  XY mean_axis() const {
    XY doubled;
    for_each([&](const Segment& segment) {
      const XY d = segment.b - segment.a;
      doubled = doubled + XY{d.x * d.x - d.y * d.y, 2 * d.x * d.y};
    });
    const double length = norm(doubled);
    return OrientedBox::axis_along(doubled.x >= 0 ? XY{length + doubled.x, doubled.y}
                                                  : XY{doubled.y, length - doubled.x});
  }

 private:
  std::span<Item> items_;
  std::size_t step_;
};

// Puts the half with the lower keys first.
template <class Item, class Key>
std::size_t halve(std::span<Item> items, Key&& key) {
  std::ranges::nth_element(items, items.begin() + std::ssize(items) / 2, {}, [&](const Item& item) {
    poll_interrupt();
    return key(item);
  });
  return items.size() / 2;
}

// Puts the keys below `pivot` first, which takes one pass. If that leaves too few on a side, it halves them instead.
template <class Item, class Key>
std::size_t part(std::span<Item> items, Key&& key, double pivot) {
  std::size_t below = 0;
  for (Item& item : items) {
    const bool is_below = key(item) < pivot;
    std::swap(item, items[below]);
    below += static_cast<std::size_t>(is_below);
  }
  return std::min(below, items.size() - below) > items.size() / most_uneven_split ? below : halve(items, key);
}

// Parts by place along the box, by place across it, or by slant: whichever would shrink it by the largest share.
// The room between segments is added to each side, since no search gains from a box much thinner than that.
template <class Item>
std::size_t part_by_shape(std::span<Item> items, const SegmentSample<Item>& sample, const OrientedBox& box) {
  const auto middle = [axis = box.axis](const Segment& s) { return OrientedBox::turned(axis, (s.a + s.b) * 0.5); };
  const auto slant = [axis = box.axis](const Segment& s) {
    const XY d = OrientedBox::turned(axis, s.b - s.a);
    return d.y * std::copysign(0.5, d.x);
  };
  Box middles;
  Box slants;
  sample.for_each([&](const Segment& segment) {
    middles.add(middle(segment));
    slants.add(XY{slant(segment), 0});
  });
  const double room = std::sqrt(box.half.x * box.half.y / static_cast<double>(items.size()));
  const double along = middles.width() * (box.half.y + room);
  const double across = std::max(middles.height(), slants.width()) * (box.half.x + room);
  if (along >= across) return part(items, [&](const Segment& s) { return middle(s).x; }, middles.centre().x);
  if (slants.width() > middles.height()) return part(items, slant, slants.centre().x);
  return part(items, [&](const Segment& s) { return middle(s).y; }, middles.centre().y);
}

// Parts segments that start at several hubs near their median, so that each hub stays whole.
template <class Item>
std::size_t part_hubs(std::span<Item> items, const Box& hubs) {
  const auto place = [by_x = hubs.width() > hubs.height()](const Segment& s) { return by_x ? s.a : XY{s.a.y, s.a.x}; };
  const XY median = place(items[halve(items, [&](const Segment& s) { return std::pair(place(s).x, place(s).y); })]);
  const auto before = std::partition(items.begin(), items.end(), [&](const Segment& s) { return place(s) < median; });
  const auto after = std::partition(before, items.end(), [&](const Segment& s) { return place(s) == median; });
  return (before - items.begin() >= items.end() - after ? before : after) - items.begin();
}

}  // namespace

OrientedIndex::OrientedIndex(const SegmentIndex& index) : OrientedIndex(segments_of(index)) {}

OrientedIndex::OrientedIndex(const Vector<PathSegment>& segments) {
  group_copies(segments);
  turn_hub_ends_first();
  nodes_.reserve(2 * leaves_.size());
  if (!leaves_.empty()) add_subtree(leaves_, false);
}

void OrientedIndex::group_copies(std::span<const PathSegment> segments) {
  const Vector<Ends> ends(segments.begin(), segments.end());
  Vector<Index> leaf_numbers(ends.size());
  leaves_.reserve(ends.size());
  match_equal_points(std::span(ends), [&](Index n, Index first) {
    leaf_numbers[n] = n == first ? static_cast<Index>(leaves_.size()) : leaf_numbers[first];
    if (n == first) leaves_.push_back({segments[n]});
    ++leaves_[leaf_numbers[n]].copy_count;
  });
  Index end = 0;
  for (Leaf& leaf : leaves_) leaf.first_copy = end += leaf.copy_count;
  segments_.resize(segments.size());
  for (std::size_t n = segments.size(); n-- > 0;) segments_[--leaves_[leaf_numbers[n]].first_copy] = segments[n];
}

// A segment between two hubs goes to the busier.
void OrientedIndex::turn_hub_ends_first() {
  Vector<XY> ends;
  ends.reserve(2 * leaves_.size());
  for (const Leaf& leaf : leaves_) {
    ends.push_back(leaf.a);
    ends.push_back(leaf.b);
  }
  const DistinctPoints distinct(ends);
  Vector<Index> degrees(distinct.points.size());
  for (const Index number : distinct.numbers) ++degrees[number];
  for (std::size_t n = 0; n < leaves_.size(); ++n) {
    poll_interrupt();
    Leaf& leaf = leaves_[n];
    const Index at_a = degrees[distinct.numbers[2 * n]];
    const Index at_b = degrees[distinct.numbers[2 * n + 1]];
    leaf.starts_at_hub = leaf.a != leaf.b && std::max(at_a, at_b) >= least_hub_degree;
    if (leaf.starts_at_hub && (at_a == at_b ? leaf.b < leaf.a : at_b > at_a)) std::swap(leaf.a, leaf.b);
  }
}

void OrientedIndex::add_subtree(std::span<Leaf> leaves, bool is_wedge) {
  poll_interrupt();
  const auto first_leaf = static_cast<Index>(leaves.data() - leaves_.data());
  if (leaves.size() == 1) {
    nodes_.push_back({OrientedBox::around(leaves.front()), first_leaf, 1, 0, leaves.front().starts_at_hub});
    return;
  }
  const SegmentSample sample(leaves);
  const XY axis = sample.mean_axis();
  Box turned;
  Box hubs;
  std::size_t hub_leaves = 0;
  for (const Leaf& leaf : leaves) {
    turned.add(Box::of(Segment{OrientedBox::turned(axis, leaf.a), OrientedBox::turned(axis, leaf.b)}));
    if (!leaf.starts_at_hub) continue;
    hubs.add(leaf.a);
    ++hub_leaves;
  }
  if (!is_wedge && hub_leaves == leaves.size() && hubs.low == hubs.high) {
    sort(leaves, [](const Segment& s, const Segment& t) { return compare_directions(s, t) < 0; });
    is_wedge = true;
  }
  const std::size_t number = nodes_.size();
  nodes_.push_back({OrientedBox::around(axis, turned), first_leaf, static_cast<Index>(leaves.size()), 0, is_wedge});

  std::size_t first_count = hub_leaves;
  if (is_wedge || leaves.size() == 2) {
    first_count = leaves.size() / 2;
  } else if (hub_leaves == 0) {
    first_count = part_by_shape(leaves, sample, nodes_[number].box);
  } else if (hub_leaves == leaves.size()) {
    first_count = part_hubs(leaves, hubs);
  } else {
    std::ranges::partition(leaves, [](const Leaf& leaf) { return leaf.starts_at_hub; });
  }
  add_subtree(leaves.first(first_count), is_wedge);
  nodes_[number].second_child = static_cast<Index>(nodes_.size());
  add_subtree(leaves.subspan(first_count), is_wedge);
}

bool OrientedIndex::search_stops(const Node& node, const OrientedBox& query, double reach, const Visitor& visit) const {
  poll_interrupt();
  if (node.box.gap(query) > reach) return false;
  if (node.is_leaf()) return stops(visit, copies_of(leaves_[node.first_leaf]));
  return search_stops(node.first_child(), query, reach, visit) || search_stops(second_child(node), query, reach, visit);
}

Flow OrientedIndex::search(Segment query, double reach, const Visitor& visit) const {
  return stop_if(!nodes_.empty() && search_stops(nodes_.front(), OrientedBox::around(query), reach, visit));
}

Flow OrientedIndex::for_each_segment(const Visitor& visit) const {
  return stop_if(std::ranges::any_of(leaves_, [&](const Leaf& leaf) {
    poll_interrupt();
    return stops(visit, copies_of(leaf));
  }));
}

class OrientedIndex::Join {
 public:
  Join(const OrientedIndex& a, const OrientedIndex& b, const double& reach, const PairVisitor& visit)
      : a_(a), b_(b), reach_(reach), visit_(visit) {}

  bool stops_within(const Node& node) const {
    poll_interrupt();
    return !node.is_leaf() && (stops_within(node.first_child()) || stops_within(a_.second_child(node)) ||
                               stops_between(node.first_child(), a_.second_child(node)));
  }

  bool stops_between(const Node& in_a, const Node& in_b) const { return stops_at({&in_a, &in_b}); }

 private:
  struct Pair {
    const Node* in_a;
    const Node* in_b;
    double gap = in_a->box.gap(in_b->box);
  };

  bool stops_at(const Pair& pair) const { return pair.gap <= reach_ && stops_inside(pair); }

  bool stops_inside(const Pair& pair) const {
    poll_interrupt();
    const Node& in_a = *pair.in_a;
    const Node& in_b = *pair.in_b;
    if ((in_a.is_leaf() && in_b.is_leaf()) || (in_a.is_wedge && in_b.is_wedge && meet_only_at_hub(in_a, in_b))) {
      return stops(visit_, a_.copies_of(a_.leaves_[in_a.first_leaf]), b_.copies_of(b_.leaves_[in_b.first_leaf]));
    }
    const bool opens_a = in_b.is_leaf() || (!in_a.is_leaf() && in_a.leaf_count >= in_b.leaf_count);
    const Pair first{opens_a ? &in_a.first_child() : &in_a, opens_a ? &in_b : &in_b.first_child()};
    const Pair second{opens_a ? &a_.second_child(in_a) : &in_a, opens_a ? &in_b : &b_.second_child(in_b)};
    return first.gap <= second.gap ? stops_at(first) || stops_at(second) : stops_at(second) || stops_at(first);
  }

  bool meet_only_at_hub(const Node& in_a, const Node& in_b) const {
    const std::span<const Leaf> one = a_.leaves_of(in_a);
    const std::span<const Leaf> other = b_.leaves_of(in_b);
    return one.front().a == other.front().a &&
           (compare_directions(one.back(), other.front()) < 0 || compare_directions(other.back(), one.front()) < 0);
  }

  const OrientedIndex& a_;
  const OrientedIndex& b_;
  const double& reach_;
  const PairVisitor& visit_;
};

Flow OrientedIndex::join(const OrientedIndex& other, const double& reach, const PairVisitor& visit) const {
  if (nodes_.empty() || other.nodes_.empty()) return Flow::proceed;
  return stop_if(Join(*this, other, reach, visit).stops_between(nodes_.front(), other.nodes_.front()));
}

Flow OrientedIndex::self_join(double reach, const PairVisitor& visit) const {
  return stop_if(!nodes_.empty() && Join(*this, *this, reach, visit).stops_within(nodes_.front()));
}

}  // namespace spatial
