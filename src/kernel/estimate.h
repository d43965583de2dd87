// Arithmetic in about 100 bits that keeps a bound on its own error. It settles nearly every sign and rounding that
// plain doubles cannot, and says when it cannot either.
#pragma once

#include <cmath>
#include <limits>
#include <optional>

#include "kernel/exact.h"

namespace spatial {

// A result and what its rounding dropped. Together they are exact, short of overflow and underflow.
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
  static Rounded halves(double a) {
    const double spread = a * (0x1p27 + 1);
    const double high = spread - (spread - a);
    return {high, a - high};
  }
};

// The true number is within error_ of high_ + low_. Overflow leaves NaN or an infinity, which settles nothing.
class Estimate {
 public:
  Estimate(double value) : high_(value) {}

  double approximate() const { return high_; }

  std::optional<int> sign() const {
    if (!(std::abs(high_) > 2 * error_ && std::isfinite(high_ + low_))) return std::nullopt;
    return high_ > 0 ? 1 : -1;
  }

  // The double nearest the true number.
  std::optional<double> nearest() const {
    const double margin = 2 * error_ + std::abs(low_) * 0x1p-51;
    if (!std::isfinite(high_) || high_ + (low_ + margin) != high_ || high_ + (low_ - margin) != high_)
      return std::nullopt;
    return high_;
  }

  friend Estimate operator+(const Estimate& a, const Estimate& b) {
    const Rounded high = Rounded::sum(a.high_, b.high_);
    const double lows = a.low_ + b.low_;
    const double rest = high.rest + lows;
    return {high.value, rest, a.error_ + b.error_ + (std::abs(lows) + std::abs(rest)) * 0x1p-52};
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
            inherited + std::abs(high.value) * 0x1p-101 + underflow};
  }

  friend Estimate operator/(const Estimate& a, const Estimate& b) {
    const double size = std::abs(b.high_);
    if (!(b.error_ < size / 4)) return unknown();
    const double first = a.high_ / b.high_;
    const Estimate remainder = a - b * first;
    const double second = remainder.high_ / b.high_;
    return {first, second, 2 * (remainder.error_ / size + std::abs(second) * (b.error_ / size + 0x1p-50)) + underflow};
  }

  friend Estimate square_root(const Estimate& a) {
    if (!(a.error_ < a.high_ / 4)) return unknown();
    const double first = std::sqrt(a.high_);
    const Estimate remainder = a - Estimate(first) * first;
    const double step = (std::abs(remainder.high_) + remainder.error_) / first;
    return {first, remainder.high_ / (2 * first),
            remainder.error_ / first + step * (step / first + 0x1p-50) + underflow};
  }

 private:
  // More than all that one operation can lose to underflow.
  static constexpr double underflow = 0x1p-1020;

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

// A vector of either kind of number.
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
