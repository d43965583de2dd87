#include "pg/nearest/packed_search.h"

#include <algorithm>

namespace spatial::pg {

PackedSearch::PackedSearch(Vector<int> columns, Metric metric, std::size_t memory_limit)
    : rows_(std::move(columns), true, {.is_planar = metric != Metric::globe}, memory_limit),
      is_planar_(metric != Metric::globe) {}

void PackedSearch::prepare() {
  rows_.build_tree();
  keyless_.clear();
  std::ranges::remove_copy_if(rows_.rows(), std::back_inserter(keyless_), &PackedRows::Row::has_key);
}

void PackedSearch::begin(const Origin& origin) {
  origin_ = origin;
  const KeyTree& tree = rows_.tree();
  waiting_.assign(1, {.level = is_planar_ ? tree.boxes<2>().root().level : tree.boxes<3>().root().level});
  next_keyless_ = 0;
}

template <std::size_t Axes>
void PackedSearch::open(const Branch& branch) {
  const BoxTreeOf<Axes>& tree = rows_.tree().boxes<Axes>();
  const typename BoxTreeOf<Axes>::Node node{{}, branch.level, branch.number};
  for (Index n = 0; n < tree.child_count(node); ++n) {
    const auto child = tree.child(node, n);
    if (child.bounds.is_empty()) continue;
    waiting_.push_back({origin_.least_distance(child.bounds), child.level, child.number});
    std::push_heap(waiting_.begin(), waiting_.end());
  }
}

const PackedRows::Row* PackedSearch::next_under(std::optional<double> limit) {
  while (!waiting_.empty()) {
    poll_interrupt();
    const Branch nearest = waiting_.front();
    if (limit && nearest.bound >= *limit) return nullptr;
    std::pop_heap(waiting_.begin(), waiting_.end());
    waiting_.pop_back();
    if (nearest.level == 0) return static_cast<const PackedRows::Row*>(rows_.tree().leaves()[nearest.number]);
    is_planar_ ? open<2>(nearest) : open<3>(nearest);
  }
  return !limit && next_keyless_ < keyless_.size() ? keyless_[next_keyless_++] : nullptr;
}

}  // namespace spatial::pg
