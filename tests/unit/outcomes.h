// For comparing two ways of making a value, byte for byte and refusal for refusal.
#pragma once

#include <functional>
#include <string>

#include "random_values.h"

namespace spatial {

// All but the length word.
template <class Make>
std::string outcome_of(Make make) {
  try {
    const auto value = make();
    return {reinterpret_cast<const char*>(value.bytes().data()) + 4, value.bytes().size() - 4};
  } catch (const Error& error) {
    return error.what();
  }
}
#define EXPECT_SAME_OUTCOME(a, b) EXPECT_EQ(outcome_of([&] { return a; }), outcome_of([&] { return b; }))

inline double rough_ordinate(Random& random) {
  constexpr std::array specials{0.0, -0.0, infinity, -infinity, std::numeric_limits<double>::quiet_NaN()};
  return specials[random.bits() % specials.size()];
}

// Plain or not, with and without a tree.
inline GivenValue any_value(Random& random, bool is_finite = false) {
  const int rarity = random.one_in(4) ? random.integer(1, 40) : 1 << 30;
  const auto ordinate = [&] {
    if (!random.one_in(rarity)) return random.real(-80, 80);
    return is_finite ? std::copysign(0.0, random.real(-1, 1)) : rough_ordinate(random);
  };
  return random.one_in(4) ? random_given(random, ordinate) : random_value(random, ordinate);
}

inline GivenValue slowly_made(const Frame& frame, Type type, const std::function<void(Builder&)>& fill,
                              Tolerated tolerated = Tolerated::everything) {
  Builder builder(frame, tolerated);
  builder.begin(type);
  fill(builder);
  builder.end();
  return builder.finish_as_given();
}

}  // namespace spatial
