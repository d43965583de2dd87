// The bounds that docs/internals/kernels.md derives, tried where they are tightest.
#include "kernel/arc_crossing.h"
#include "kernel/estimate.h"
#include "rational.h"
#include "support.h"

namespace spatial {
namespace {

using oracle::Rational;

struct Computed {
  Estimate estimate;
  Rational truth;
};

// Takes away the true leading digits. After twice, what is left of the estimate is mostly its own error.
Computed cancelled(const Computed& number) {
  if (abs(number.truth) > std::numeric_limits<double>::max()) return number;
  const double leading = number.truth.get_d();
  return {number.estimate - leading, number.truth - leading};
}

Computed random_formula(Random& random, int depth, int widest_exponent) {
  if (depth == 0) {
    const double value = std::ldexp(random.real(-1, 1), random.integer(-widest_exponent, widest_exponent));
    return {value, value};
  }
  const Computed a = random_formula(random, depth - 1, widest_exponent);
  const Computed b = random_formula(random, random.integer(0, depth - 1), widest_exponent);
  switch (random.integer(0, 4)) {
    case 0: return {a.estimate + b.estimate, a.truth + b.truth};
    case 1: return {a.estimate - b.estimate, a.truth - b.truth};
    case 2: return {a.estimate * b.estimate, a.truth * b.truth};
    case 3: return b.truth == 0 ? a : Computed{a.estimate / b.estimate, a.truth / b.truth};
    default: return cancelled(a);
  }
}

TEST(ErrorBounds, AnEstimateIsRightWheneverItAnswers) {
  for_each_case(10000, [](Random& random) {
    Computed number = random_formula(random, random.integer(1, 4), random.one_in(4) ? 1000 : 3);
    for (int round = 0; round < 4; ++round, number = cancelled(number)) {
      const auto& [estimate, truth] = number;
      EXPECT_EQ(estimate.sign().value_or(sgn(truth)), sgn(truth));
      const std::optional<double> nearest = estimate.nearest();
      EXPECT_TRUE(!nearest || oracle::is_nearest(*nearest, truth));
    }
  });
}

TEST(ErrorBounds, AnEstimatedRootIsOnTheSideThatItClaims) {
  for_each_case(10000, [](Random& random) {
    const auto [square, truth] = random_formula(random, random.integer(1, 3), random.one_in(4) ? 1000 : 3);
    Estimate rest = square_root(square);
    if (truth <= 0) {
      EXPECT_FALSE(rest.sign());
      return;
    }
    constexpr int bits = 512;
    const mpf_class root(sqrt(mpf_class(truth, bits)), bits);
    Rational taken = 0;
    for (int round = 0; round < 4 && rest.sign(); ++round) {
      EXPECT_EQ(rest.sign(), sgn(truth - taken * taken));
      const double leading = Rational(Rational(root) - taken).get_d();
      taken += leading;
      rest = rest - leading;
    }
  });
}

// Near longitude 45, X and Y differ by less than the rounding of an estimate's leading part.
TEST(ErrorBounds, ACrossingOnTheGlobeOwesNothingToTheLengthOfItsArcs) {
  for_each_case(1000, [](Random& random) {
    const auto at = [](double x, double y) { return globe::Position::of({x, y}); };
    const double longitude = random.nudge({45, 0}, 2).x;
    const auto meridian = [&] {
      return globe::Arc{at(longitude, random.real(-80, -30)), at(longitude, random.real(30, 80))};
    };
    const globe::Arc other{at(40, random.real(-20, 20)), at(50, random.real(-20, 20))};
    const globe::ArcCrossing first(meridian(), other);
    const globe::ArcCrossing second(meridian(), other);
    EXPECT_EQ(first.unit(), second.unit());
    EXPECT_EQ(first.rounded(), second.rounded());
  });
}

}  // namespace
}  // namespace spatial
