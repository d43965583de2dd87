// Tells from a sample whether a join would use up its allowance, so that it can give up before it has.
//
// A few runs are searched for, each until it has wasted its share. They vote, so that one long run which overlaps all
// the others cannot sway the forecast. A wrong one costs only time.
#pragma once

#include <cstdint>

#include "geometry/tangle.h"

namespace spatial {

// Counts the waste of one sampled search, and stops it once that is clearly more or less than its share.
class WasteSample {
 public:
  explicit WasteSample(std::int64_t share) : share_(share) {}

  Flow add(std::int64_t work) {
    waste_ += work;
    return stop_if(waste_ > share_ || waste_ < -share_);
  }
  Flow add(const Run& run, const Run& other) { return add(gauge_.waste_between(run, other)); }

  bool is_tangled() const { return waste_ > share_; }

 private:
  std::int64_t share_;
  std::int64_t waste_ = 0;
  TangleGauge gauge_{0, Box{}};  // Its own, so that each crossing is new to it.
};

// Calls search(place, sample) for evenly spaced places from 0 to 1. It adds the waste of the run at that place.
template <class Search>
bool most_samples_are_tangled(std::int64_t share, Search&& search) {
  constexpr int voters = 9;
  int votes = 0;
  for (int n = 0; n < voters; ++n) {
    WasteSample sample(share);
    search((n + 0.5) / voters, sample);
    votes += static_cast<int>(sample.is_tangled());
  }
  return votes > voters / 2;
}

}  // namespace spatial
