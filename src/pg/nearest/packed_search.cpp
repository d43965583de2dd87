#include "pg/nearest/packed_search.h"

#include <algorithm>

#include "kernel/prefetch.h"

namespace spatial::pg {
namespace {

constexpr std::size_t most_prefetched = 16 * cache_line;  // Of a larger shape, a distance reads only a part.

}  // namespace

PackedSearch::PackedSearch(Vector<int> columns, Metric metric, std::size_t memory_limit)
    : rows_(std::move(columns), true, {.is_planar = metric != Metric::globe}, memory_limit),
      is_planar_(metric != Metric::globe) {}

void PackedSearch::prepare() {
  rows_.build_tree();
  row_size_ = std::min(rows_.memory_used() / std::max<std::size_t>(rows_.rows().size(), 1), most_prefetched);
  keyless_.clear();
  std::ranges::remove_copy_if(rows_.rows(), std::back_inserter(keyless_), &PackedRows::Row::has_key);
}

void PackedSearch::begin(const Origin& origin) {
  origin_ = origin;
  const KeyTree& tree = rows_.tree();
  families_.clear();
  waiting_.clear();
  next_keyless_ = 0;
  open(is_planar_ ? tree.boxes<2>().root().level : tree.boxes<3>().root().level, 0);
}

void PackedSearch::open(Index level, Index number) {
  Family& family = families_.emplace_back();
  family.level = level - 1;
  family.first_number = number * BoxTree::fan_out;
  is_planar_ ? bound_children<2>(level, number, family) : bound_children<3>(level, number, family);
  offer_next_of(static_cast<Index>(families_.size() - 1));
}

template <std::size_t Axes>
void PackedSearch::bound_children(Index level, Index number, Family& family) {
  const BoxTreeOf<Axes>& tree = rows_.tree().boxes<Axes>();
  const typename BoxTreeOf<Axes>::Node node{{}, level, number};
  for (Index n = 0, count = tree.child_count(node); n < count; ++n) {
    const FloatBoxOf<Axes> box = tree.child(node, n).bounds;
    if (box.is_empty()) continue;
    if constexpr (Axes == 2) {
      family.bounds[n] = origin_.least_distance(box);
    } else {
      family.bounds[n] = origin_.least_chord(box);
    }
    family.waiting.mask |= 1U << n;
  }
}

void PackedSearch::offer_next_of(Index family) {
  auto& [bounds, waiting, level, first_number] = families_[family];
  if (waiting.mask == 0) return;
  Index nearest = *waiting;
  for (const Index n : waiting) nearest = bounds[n] < bounds[nearest] ? n : nearest;
  waiting.mask ^= 1U << nearest;
  const BoxTreeOf<3>::Node parent{{}, level + 1, static_cast<Index>(first_number / BoxTree::fan_out)};
  const double bound =
      is_planar_ ? bounds[nearest] : origin_.least_distance(rows_.tree().boxes<3>().child(parent, nearest).bounds);
  waiting_.push_back({bound, family, nearest});
  std::push_heap(waiting_.begin(), waiting_.end());
}

const PackedRows::Row* PackedSearch::next_under(std::optional<double> limit) {
  while (!waiting_.empty()) {
    poll_interrupt();
    const Branch nearest = waiting_.front();
    if (limit && nearest.bound >= *limit) return nullptr;
    const Family& family = families_[nearest.family];
    const Index number = family.first_number + nearest.child;
    const JoinKey* row = family.level == 0 ? rows_.tree().leaves()[number] : nullptr;
    // Rows lie in the order in which they were read, so each is a run of cache misses that can be waited for together.
    if (row != nullptr) prefetch(reinterpret_cast<const std::byte*>(row), row_size_);
    std::pop_heap(waiting_.begin(), waiting_.end());
    waiting_.pop_back();
    offer_next_of(nearest.family);
    if (row != nullptr) return static_cast<const PackedRows::Row*>(row);
    open(family.level, number);
  }
  return !limit && next_keyless_ < keyless_.size() ? keyless_[next_keyless_++] : nullptr;
}

}  // namespace spatial::pg
