// Arithmetic in about 100 bits that keeps a bound on its own error. It settles nearly every sign and rounding that
// plain doubles cannot, and says when it cannot either.
//
// The method is double-double arithmetic (Dekker) with a running error bound, as a filter before exact arithmetic.
// Write a formula once for both kinds of number, and hand it to exact_sign() or rounded_quotient():
//
//   exact_sign([&]<class Number>() { return Number(a) * b - Number(c) * d; });
//
// One operand of each operation must be a Number. Between two doubles it would round, unseen. Inputs must be finite,
// and may be of any size. A result of exactly 0 always takes the slow Exact, so test for common zeros first.
//
// Here e is 2^-53, the most that a rounding loses as a part of its result. docs/internals/kernels.md has the proofs.
#pragma once

#include <cmath>
#include <limits>
#include <optional>

#include "kernel/exact.h"

namespace spatial {

// A result and what its rounding dropped. Together they are exact, short of overflow and underflow. These are the
// error-free transformations: Knuth's TwoSum and Dekker's product.
struct Rounded {
  double value = 0;
  double rest = 0;

  static Rounded sum(double a, double b) {
    const double value = a + b;
    const double b_share = value - a;
    return {value, (a - (value - b_share)) + (b - b_share)};
  }

  static Rounded product(double a, double b) {
    const double value = a * b;
    const auto [a_high, a_low] = halves(a);
    const auto [b_high, b_low] = halves(b);
    return {value, ((a_high * b_high - value) + a_high * b_low + a_low * b_high) + a_low * b_low};
  }

 private:
  // Veltkamp's split into two numbers of 26 bits, whose products are exact.
  static Rounded halves(double a) {
    constexpr double splitter = 0x1p27 + 1;
    const double spread = a * splitter;
    const double high = spread - (spread - a);
    return {high, a - high};
  }
};

// A number that is known to within a bound. sign() and nearest() give the true answer, or nothing. They give nothing
// after an overflow, a division by what may be 0, or the root of what may not be positive.
//
// The true number is within error_ of high_ + low_, and |low_| is at most e |high_|. The bound is itself rounded, and
// may fall short by a few e of itself for each operation, so its readers take twice as much.
class Estimate {
 public:
  Estimate(double value) : high_(value) {}

  // It may be far off, or NaN.
  double approximate() const { return high_; }

  // Never 0.
  std::optional<int> sign() const {
    if (!(std::abs(high_) > safe_error() && std::isfinite(high_ + low_))) return std::nullopt;
    return high_ > 0 ? 1 : -1;
  }

  // The double nearest the true number. If both ends of the interval round to high_, so does all between them (Ziv's
  // rounding test).
  std::optional<double> nearest() const {
    const double margin = safe_error() + std::abs(low_) * margin_error;
    if (!std::isfinite(high_) || high_ + (low_ + margin) != high_ || high_ + (low_ - margin) != high_)
      return std::nullopt;
    return high_;
  }

  friend Estimate operator+(const Estimate& a, const Estimate& b) {
    const Rounded high = Rounded::sum(a.high_, b.high_);
    const double lows = a.low_ + b.low_;
    const double rest = high.rest + lows;
    return {high.value, rest, a.error_ + b.error_ + (std::abs(lows) + std::abs(rest)) * sum_error};
  }

  friend Estimate operator-(const Estimate& a, Estimate b) {
    b.high_ = -b.high_;
    b.low_ = -b.low_;
    return a + b;
  }

  friend Estimate operator*(const Estimate& a, const Estimate& b) {
    const Rounded high = Rounded::product(a.high_, b.high_);
    const double inherited = std::abs(a.high_) * b.error_ + (std::abs(b.high_) + b.error_) * a.error_;
    return {high.value, high.rest + (a.high_ * b.low_ + a.low_ * b.high_),
            inherited + std::abs(high.value) * product_error + underflow};
  }

  // a / b = first + remainder / b. The divisor is at least 3/4 of its high part, so taking that in its place scales the
  // errors by under 2.
  friend Estimate operator/(const Estimate& a, const Estimate& b) {
    const double size = std::abs(b.high_);
    if (!(b.error_ < size / 4)) return unknown();
    const double first = a.high_ / b.high_;
    const Estimate remainder = a - b * first;
    const double second = remainder.high_ / b.high_;
    return {first, second,
            2 * (remainder.error_ / size + std::abs(second) * (b.error_ / size + correction_error)) + underflow};
  }

  // One step of Newton's method, which overshoots by less than step^2 / first.
  friend Estimate square_root(const Estimate& a) {
    if (!(a.error_ < a.high_ / 4)) return unknown();
    const double first = std::sqrt(a.high_);
    const Estimate remainder = a - Estimate(first) * first;
    const double step = (std::abs(remainder.high_) + remainder.error_) / first;
    return {first, remainder.high_ / (2 * first),
            remainder.error_ / first + step * (step / first + correction_error) + underflow};
  }

 private:
  // 2 e. Each of the two additions of low parts loses e of its result.
  static constexpr double sum_error = 0x1p-52;
  // 32 e^2. Leaving out the product of the low parts, and four roundings, lose 8 e^2 of the whole product.
  static constexpr double product_error = 0x1p-101;
  // 8 e. The correction to a quotient or a root is a rounded quotient of two high parts, and so off by 3 e of itself.
  static constexpr double correction_error = 0x1p-50;
  // 4 e. Adding the margin to the low part loses e of their sum.
  static constexpr double margin_error = 0x1p-51;
  // More than all that one operation can lose to underflow. A sum loses nothing.
  static constexpr double underflow = 0x1p-1020;

  double safe_error() const { return 2 * error_; }

  static Estimate unknown() { return std::numeric_limits<double>::quiet_NaN(); }

  Estimate(double high, double low, double error) : error_(error) {
    const Rounded sum = Rounded::sum(high, low);
    high_ = sum.value;
    low_ = sum.rest;
  }

  double high_ = 0;
  double low_ = 0;
  double error_ = 0;
};

// The vector between two points, in Estimate or Exact.
template <class Number>
struct Offset {
  Number x;
  Number y;

  template <class Point>
  Offset(Point from, Point to) : x(Number(to.x) - from.x), y(Number(to.y) - from.y) {}

  friend Number cross(const Offset& a, const Offset& b) { return a.x * b.y - a.y * b.x; }
  friend Number dot(const Offset& a, const Offset& b) { return a.x * b.x + a.y * b.y; }
};

// The true sign of a polynomial in finite doubles, written as []<class Number>() { return ...; }.
template <class Formula>
int exact_sign(const Formula& formula) {
  if (const std::optional<int> sign = formula.template operator()<Estimate>().sign()) return *sign;
  return formula.template operator()<Exact>().sign();
}

// The double nearest to a quotient, written as []<class Number>() { return std::pair(dividend, divisor); }.
template <class Formula>
double rounded_quotient(const Formula& formula) {
  const auto [dividend, divisor] = formula.template operator()<Estimate>();
  if (const std::optional<double> nearest = (dividend / divisor).nearest()) return *nearest;
  const auto [exact_dividend, exact_divisor] = formula.template operator()<Exact>();
  return nearest_quotient(exact_dividend, exact_divisor);
}

}  // namespace spatial
