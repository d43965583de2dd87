#include "pg/join/key_tree.h"

#include <bit>
#include <numeric>

#include "kernel/hilbert.h"
#include "kernel/sort.h"
#include "kernel/sphere.h"

namespace spatial::pg {
namespace {

constexpr Index fan_out = BoxTree::fan_out;
constexpr Index bits_per_level = std::countr_zero(fan_out);

// A key's box, grown by its margin. Empty ones are put at infinity, where they find each other.
template <std::size_t Axes>
FloatBoxOf<Axes> bounds_of(const JoinKey& key) {
  if (key.box.is_empty()) {
    const auto far_corner = FloatBoxOf<Axes>::filled(float_above(infinity));
    return {far_corner, far_corner};
  }
  if constexpr (Axes == 2) {
    return key.margin > 0 ? reach_of(key.planar_box(), key.margin) : key.planar_box();
  } else {
    constexpr float diameter = 2;
    return key.margin > 0 ? expanded(key.box, std::min(key.margin, diameter)) : key.box;
  }
}

// Where a key lies for the Hilbert curve. The globe is laid flat by the octahedral map, which needs no trigonometry.
XY place_of(const JoinKey& key, bool is_planar) {
  if (is_planar) return widen(key.planar_box()).centre();
  const auto [low, high] = key.box;
  const XYZ centre{low[0] + high[0], low[1] + high[1], low[2] + high[2]};
  const XY p = XY{centre.x, centre.y} * (1 / (std::abs(centre.x) + std::abs(centre.y) + std::abs(centre.z)));
  if (centre.z >= 0) return p;
  return {std::copysign(1 - std::abs(p.y), p.x), std::copysign(1 - std::abs(p.x), p.y)};
}

void reorder(Vector<JoinKey*>& keys, std::span<const Index> order) {
  Vector<JoinKey*> sorted(keys.size());
  std::ranges::transform(order, sorted.begin(), [&](Index n) { return keys[n]; });
  keys = std::move(sorted);
}

// Of these children of a node, the one that is nearest to the middle of the query.
template <std::size_t Axes>
Index nearest_child(const BoxTreeOf<Axes>& tree, const typename BoxTreeOf<Axes>::Node& node, SetBits children,
                    const FloatBoxOf<Axes>& query) {
  FloatBoxOf<Axes> middle;
  for (std::size_t axis = 0; axis < Axes; ++axis) {
    middle.low[axis] = middle.high[axis] = query.low[axis] / 2 + query.high[axis] / 2;
  }
  Index nearest = *children;
  double least = infinity;
  for (const Index n : children) {
    const double distance = box_distance(tree.child(node, n).bounds, middle);
    if (distance == 0) return n;
    if (distance < least) nearest = n;
    least = std::min(least, distance);
  }
  return nearest;
}

}  // namespace

KeyTree::KeyTree(const Options& options) : options_(options) {
  if (!options.is_planar) boxes_.emplace<Boxes<3>>();
}

void KeyTree::build(Vector<JoinKey*> keys) {
  leaves_ = std::move(keys);
  std::erase_if(leaves_, [&](const JoinKey* key) { return !can_match(*key); });
  {
    Vector<XY> places(leaves_.size());
    std::ranges::transform(leaves_, places.begin(),
                           [&](const JoinKey* key) { return place_of(*key, options_.is_planar); });
    reorder(leaves_, hilbert_order(places));
  }
  sort_into_buckets();
  std::visit([&](auto& boxes) { pack(boxes, leaves_); }, boxes_);
}

// The sort is stable, so each bucket keeps the order of the curve.
void KeyTree::sort_into_buckets() {
  const auto count = static_cast<Index>(leaves_.size());
  if (!options_.is_hashed || count == 0) {
    bucket_starts_ = {0, count};
    return;
  }
  bucket_count_ = 2 * count;
  Vector<Index> buckets(count);
  std::ranges::transform(leaves_, buckets.begin(), [&](const JoinKey* key) { return bucket_of(key->hash); });
  reorder(leaves_, order_by_key(buckets));
  bucket_starts_.assign(bucket_count_ + 1, 0);
  for (const Index bucket : buckets) ++bucket_starts_[bucket + 1];
  std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
}

template <std::size_t Axes>
void KeyTree::pack(Boxes<Axes>& boxes, std::span<JoinKey* const> keys) {
  using Tree = BoxTreeOf<Axes>;
  // A search begins above the leaves, which takes two of them. No bucket's range holds the spare one.
  const Index count = std::max<Index>(static_cast<Index>(keys.size()), 2);
  Vector<FloatBoxOf<Axes>> bounds(count);
  for (std::size_t n = 0; n < keys.size(); ++n) {
    poll_interrupt();
    bounds[n] = bounds_of<Axes>(*keys[n]);
  }
  floats_.resize(Tree::float_count(count) + Tree::slack);
  boxes.tree = Tree(floats_.data(), count, Tree::pack(bounds, floats_.data()));
}

void KeyTree::search(const JoinKey& key) {
  end_search();
  if (!can_match(key)) return;
  hash_ = key.hash;
  planar_box_ = key.planar_box();
  first_leaf_ = bucket_starts_[bucket_of(hash_)];
  last_leaf_ = bucket_starts_[bucket_of(hash_) + 1] - 1;
  // That of the lowest node over the whole range.
  const Index level = (std::bit_width((first_leaf_ ^ last_leaf_) | 1) + bits_per_level - 1) / bits_per_level;
  const bool must_hold_query = options_.relation == BoxRelation::contains || options_.relation == BoxRelation::same;
  std::visit(
      [&]<std::size_t Axes>(Boxes<Axes>& boxes) {
        boxes.query = bounds_of<Axes>(key);
        // The test of overlap with a box that is turned inside out is that of holding it.
        if (must_hold_query && options_.is_planar) std::swap(boxes.query.low, boxes.query.high);
        visits_[0] = open(boxes, level, static_cast<Index>(std::uint64_t{first_leaf_} >> bits_per_level * level));
        depth_ = visits_[0].waiting != 0 ? 1 : 0;
      },
      boxes_);
}

template <std::size_t Axes>
inline KeyTree::Visit KeyTree::open(const Boxes<Axes>& boxes, Index level, Index number) const {
  auto children = static_cast<unsigned>(boxes.tree.children_near({{}, level, number}, boxes.query).mask);
  if (options_.is_hashed || last_leaf_ == 0) {
    const Index first = first_leaf_ >> bits_per_level * (level - 1);
    const Index last = last_leaf_ >> bits_per_level * (level - 1);
    if (first / fan_out == number) children &= ~0U << first % fan_out;
    if (last / fan_out == number) children &= (2U << last % fan_out) - 1;
  }
  if (removed_count_ > 0) children &= ~unsigned{removed_[level][number]};
  return {level, number, children};
}

template <std::size_t Axes>
JoinKey* KeyTree::next_in(const Boxes<Axes>& boxes) {
  const bool tests_leaves =
      options_.is_planar && (options_.relation == BoxRelation::within || options_.relation == BoxRelation::same);
  for (std::size_t depth = depth_; depth > 0;) {
    const auto [level, number, waiting] = visits_[depth - 1];
    const Index n = options_.is_nearest_first && (waiting & (waiting - 1)) != 0
                        ? nearest_child(boxes.tree, {{}, level, number}, SetBits{waiting}, boxes.query)
                        : *SetBits{waiting};
    visits_[depth - 1].waiting = waiting ^ 1U << n;
    depth -= waiting == 1U << n ? 1 : 0;
    const Index child = number * fan_out + n;
    if (level > 1) {
      visits_[depth] = open(boxes, level - 1, child);
      depth += visits_[depth].waiting != 0 ? 1 : 0;
      continue;
    }
    JoinKey* key = leaves_[child];
    if (key->hash != hash_ || (tests_leaves && !holds(options_.relation, key->planar_box(), planar_box_))) continue;
    found_leaf_ = child;
    depth_ = depth;
    return key;
  }
  end_search();
  return nullptr;
}

JoinKey* KeyTree::next() {
  if (depth_ == 0) return nullptr;
  return std::visit([&](const auto& boxes) { return next_in(boxes); }, boxes_);
}

void KeyTree::remove_last() {
  ++removed_count_;
  Index child = found_leaf_;
  for (Index level = 1; level < most_levels && !removed_[level].empty(); ++level, child /= fan_out) {
    std::uint8_t& removed = removed_[level][child / fan_out];
    removed |= 1U << child % fan_out;
    if (removed != std::numeric_limits<std::uint8_t>::max()) break;
  }
}

// The children that the last node of a level lacks count as removed.
void KeyTree::restore() {
  removed_count_ = 0;
  std::size_t count = leaves_.size();
  for (Index level = 1; count > 1 || (count == 1 && level == 1); ++level) {
    const std::size_t left_over = count % fan_out;
    count = (count + fan_out - 1) / fan_out;
    removed_[level].assign(count, 0);
    if (left_over != 0) removed_[level].back() = static_cast<std::uint8_t>(~0U << left_over);
  }
}

}  // namespace spatial::pg
