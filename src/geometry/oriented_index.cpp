#include "geometry/oriented_index.h"

#include <utility>

#include "kernel/crossing.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Below this many segments at a point, testing all their pairs is cheaper than sorting them by angle.
constexpr std::ptrdiff_t least_hub_degree = 12;

std::pair<XY, XY> ordered_ends(Segment s) { return s.b < s.a ? std::pair(s.b, s.a) : std::pair(s.a, s.b); }

Vector<PathSegment> segments_of(const SegmentIndex& index) {
  Vector<PathSegment> segments;
  segments.reserve(index.geometry().vertex_count());
  index.search(Box::everything(), [&](const PathSegment& segment) { segments.push_back(segment); });
  return segments;
}

// The mean of the directions, the long ones counting most. Doubling the angles makes opposite directions agree.
XY mean_axis(const auto& segments) {
  XY doubled;
  for (const Segment& segment : segments) {
    const XY d = segment.b - segment.a;
    doubled = doubled + XY{d.x * d.x - d.y * d.y, 2 * d.x * d.y};
  }
  const double length = norm(doubled);
  return OrientedBox::axis_along(doubled.x >= 0 ? XY{length + doubled.x, doubled.y}
                                                : XY{doubled.y, length - doubled.x});
}

// Puts the half with the lower keys first.
template <class Item, class Key>
std::size_t halve(std::span<Item> items, Key&& key) {
  std::ranges::nth_element(items, items.begin() + std::ssize(items) / 2, {}, [&](const Item& item) {
    poll_interrupt();
    return key(item);
  });
  return items.size() / 2;
}

// Halves by place along the box, by place across it, or by slant: whichever would shrink it by the largest share.
// The room between segments is added to each side, since no search gains from a box much thinner than that.
template <class Item>
std::size_t halve_by_shape(std::span<Item> items, const OrientedBox& box) {
  const auto middle = [&](const Segment& s) { return OrientedBox::turned(box.axis, s.a * 0.5 + s.b * 0.5); };
  const auto slant = [&](const Segment& s) {
    const XY d = OrientedBox::turned(box.axis, s.b - s.a);
    return d.x < 0 ? -d.y / 2 : d.y / 2;
  };
  Box middles;
  Box slants;
  for (const Item& item : items) {
    middles.add(middle(item));
    slants.add(XY{slant(item), 0});
  }
  const double room = std::sqrt(box.half.x * box.half.y / static_cast<double>(items.size()));
  const double along = middles.width() * (box.half.y + room);
  const double across = std::max(middles.height(), slants.width()) * (box.half.x + room);
  if (along >= across) return halve(items, [&](const Segment& s) { return middle(s).x; });
  if (slants.width() > middles.height()) return halve(items, slant);
  return halve(items, [&](const Segment& s) { return middle(s).y; });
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

OrientedIndex::OrientedIndex(Vector<PathSegment> segments) : segments_(std::move(segments)) {
  sort(segments_, [](const Segment& s, const Segment& t) {
    const auto [s_low, s_high] = ordered_ends(s);
    const auto [t_low, t_high] = ordered_ends(t);
    return s_low == t_low ? s_high < t_high : s_low < t_low;
  });
  leaves_.reserve(segments_.size());
  for (Index n = 0; n < segments_.size(); ++n) {
    poll_interrupt();
    const auto [low, high] = ordered_ends(segments_[n]);
    if (leaves_.empty() || leaves_.back().a != low || leaves_.back().b != high) leaves_.push_back({{low, high}, n});
    ++leaves_.back().copy_count;
  }
  turn_hub_ends_first();
  nodes_.reserve(2 * leaves_.size());
  if (!leaves_.empty()) add_subtree(leaves_, false);
}

// A segment between two hubs goes to the busier.
void OrientedIndex::turn_hub_ends_first() {
  Vector<XY> ends;
  ends.reserve(2 * leaves_.size());
  for (const Leaf& leaf : leaves_) ends.insert(ends.end(), {leaf.a, leaf.b});
  sort(ends);
  const auto is_hub = [](const XY& end) { return end == (&end)[least_hub_degree - 1]; };
  if (std::ssize(ends) < least_hub_degree || std::none_of(ends.begin(), ends.end() - least_hub_degree + 1, is_hub))
    return;
  for (Leaf& leaf : leaves_) {
    poll_interrupt();
    const auto degree = [&](XY end) {
      const auto [first, last] = std::equal_range(ends.begin(), ends.end(), end);
      return last - first;
    };
    if (degree(leaf.b) > degree(leaf.a)) std::swap(leaf.a, leaf.b);
    leaf.starts_at_hub = leaf.a != leaf.b && degree(leaf.a) >= least_hub_degree;
  }
}

void OrientedIndex::add_subtree(std::span<Leaf> leaves, bool is_wedge) {
  poll_interrupt();
  const XY axis = mean_axis(leaves);
  Box turned;
  Box hubs;
  std::size_t hub_leaves = 0;
  for (const Leaf& leaf : leaves) {
    turned.add(Box::of(Segment{OrientedBox::turned(axis, leaf.a), OrientedBox::turned(axis, leaf.b)}));
    if (leaf.starts_at_hub) hubs.add(leaf.a);
    hub_leaves += static_cast<std::size_t>(leaf.starts_at_hub);
  }
  if (!is_wedge && hub_leaves == leaves.size() && hubs.low == hubs.high) {
    sort(leaves, [](const Segment& s, const Segment& t) { return compare_directions(s, t) < 0; });
    is_wedge = true;
  }
  const std::size_t number = nodes_.size();
  nodes_.push_back({OrientedBox::around(axis, turned), static_cast<Index>(leaves.data() - leaves_.data()),
                    static_cast<Index>(leaves.size()), 0, is_wedge});
  if (leaves.size() == 1) return;

  std::size_t first_count = hub_leaves;
  if (is_wedge || leaves.size() == 2) {
    first_count = leaves.size() / 2;
  } else if (hub_leaves == 0) {
    first_count = halve_by_shape(leaves, nodes_[number].box);
  } else if (hub_leaves == leaves.size()) {
    first_count = part_hubs(leaves, hubs);
  } else {
    std::ranges::partition(leaves, &Leaf::starts_at_hub);
  }
  add_subtree(leaves.first(first_count), is_wedge);
  nodes_[number].second_child = static_cast<Index>(nodes_.size());
  add_subtree(leaves.subspan(first_count), is_wedge);
}

bool OrientedIndex::search_stops(const Node& node, const OrientedBox& query, const OrientedBox* start, double reach,
                                 const Visitor& visit) const {
  poll_interrupt();
  if (node.box.gap(query) > reach) return false;
  if (node.is_leaf()) return stops(visit, copies_of(leaves_[node.first_leaf]));
  const Node* first = &node.first_child();
  const Node* second = &second_child(node);
  if (start != nullptr && second->box.gap(*start) < first->box.gap(*start)) std::swap(first, second);
  return search_stops(*first, query, start, reach, visit) || search_stops(*second, query, start, reach, visit);
}

Flow OrientedIndex::search(Segment query, double reach, const Visitor& visit) const {
  return stop_if(!nodes_.empty() && search_stops(nodes_.front(), OrientedBox::around(query), nullptr, reach, visit));
}

std::optional<PathSegment> OrientedIndex::first_hit(LeftwardRay ray) const {
  std::optional<PathSegment> hit;
  if (nodes_.empty()) return hit;
  const XY from = ray.remaining().high;
  const OrientedBox start = OrientedBox::around(Segment{from, from});
  const OrientedBox& all = nodes_.front().box;
  const auto up_to = [&](double x) { return OrientedBox::around(Segment{from, {std::min(x, from.x), from.y}}); };
  OrientedBox remaining = up_to(all.centre.x - all.half.x - all.half.y);
  search_stops(nodes_.front(), remaining, &start, 0, [&](Copies copies) {
    if (!ray.offer(copies.front())) return Flow::proceed;
    hit = copies.front();
    remaining = up_to(rounded_crossing(*hit, {{0, from.y}, {1, from.y}}).x);
    return Flow::proceed;
  });
  return hit;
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

  bool stops_at(const Pair& pair) const {
    if (pair.gap > reach_) return false;
    poll_interrupt();
    const Node& in_a = *pair.in_a;
    const Node& in_b = *pair.in_b;
    if ((in_a.is_leaf() && in_b.is_leaf()) || (in_a.is_wedge && in_b.is_wedge && meet_only_at_hub(in_a, in_b))) {
      return stops(visit_, a_.copies_of(a_.leaves_[in_a.first_leaf]), b_.copies_of(b_.leaves_[in_b.first_leaf]));
    }
    const bool opens_a = in_b.is_leaf() || (!in_a.is_leaf() && in_a.leaf_count >= in_b.leaf_count);
    const Pair first = opens_a ? Pair{&in_a.first_child(), &in_b} : Pair{&in_a, &in_b.first_child()};
    const Pair second = opens_a ? Pair{&a_.second_child(in_a), &in_b} : Pair{&in_a, &b_.second_child(in_b)};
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
