// What the unit and property tests share.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>

#include "geometry/builder.h"
#include "kernel/random.h"

namespace spatial {

inline long setting(const char* name, long otherwise) {
  const char* text = std::getenv(name);
  return text != nullptr ? std::strtol(text, nullptr, 10) : otherwise;
}

class Random : public RandomStream {
 public:
  using RandomStream::RandomStream;

  // Both ends included.
  int integer(int low, int high) { return low + static_cast<int>(bits() % static_cast<std::uint64_t>(high - low + 1)); }
  double real(double low, double high) { return low + (high - low) * fraction(); }
  bool one_in(int n) { return integer(1, n) == 1; }
  XY point(double low, double high) { return {real(low, high), real(low, high)}; }
  XY grid_point(int size) { return {static_cast<double>(integer(0, size)), static_cast<double>(integer(0, size))}; }

  // Moves each ordinate by up to `ulps` doubles either way.
  XY nudge(XY p, int ulps) {
    for (double* ordinate : {&p.x, &p.y}) {
      const int steps = integer(-ulps, ulps);
      for (int n = 0; n < std::abs(steps); ++n) *ordinate = std::nextafter(*ordinate, steps * infinity);
    }
    return p;
  }
};

// Runs check(random) on `count` seeds, up to the first that fails. CASES and SEED in the environment replace the count
// and the first seed.
template <class Check>
void for_each_case(long count, Check&& check) {
  const long first = setting("SEED", 1);
  const long end = first + setting("CASES", count);
  for (long seed = first; seed < end; ++seed) {
    Random random(static_cast<std::uint64_t>(seed));
    check(random);
    ASSERT_FALSE(testing::Test::HasFailure()) << "repeat with SEED=" << seed << " CASES=1";
  }
}

// The message of the Error that `work` throws, or "accepted".
template <class Work>
std::string refusal_of(Work&& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace spatial
