// The k-th least of the distances found so far. No row beyond it can be among the k nearest.
#pragma once

#include <algorithm>
#include <cstddef>

#include "geometry/geometry.h"

namespace spatial::pg {

class Cutoff {
 public:
  // With 0 for k there is never a cutoff.
  explicit Cutoff(std::size_t k) : k_(k) {}

  void clear() { least_.clear(); }

  // Throws.
  void add(double distance) {
    least_.push_back(distance);
    std::ranges::push_heap(least_);
    if (least_.size() <= k_) return;
    std::ranges::pop_heap(least_);
    least_.pop_back();
  }

  // Infinite until k have been found.
  double value() const { return k_ > 0 && least_.size() == k_ ? least_.front() : infinity; }

 private:
  std::size_t k_;
  Vector<double> least_;  // A heap of up to k.
};

}  // namespace spatial::pg
