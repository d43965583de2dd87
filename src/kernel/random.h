// Pseudo-random numbers (SplitMix64). A seed gives the same ones on every platform.
#pragma once

#include <cstdint>

namespace spatial {

class RandomStream {
 public:
  explicit RandomStream(std::uint64_t seed) : state_(seed * 0xD1342543DE82EF95) {}

  std::uint64_t bits() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27) * 0x94D049BB133111EB;
    return z ^ z >> 31;
  }

  // From 0 up to, but without, 1.
  double fraction() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

 private:
  std::uint64_t state_;
};

}  // namespace spatial
