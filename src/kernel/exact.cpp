#include "kernel/exact.h"

#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdint>

namespace spatial {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

// digits * 2^exponent
struct Exact::Number {
  Integer digits;
  int exponent = 0;
};

namespace {

constexpr int precision = std::numeric_limits<double>::digits;
constexpr int lowest_exponent = std::numeric_limits<double>::min_exponent - precision;

// A double's digits, the one that decides the rounding, and one to spare. The rest count only as being zero or not.
constexpr int digits_for_rounding = precision + 2;

int bit_count(const Integer& positive) { return static_cast<int>(msb(positive)) + 1; }

// Rounds digits * 2^exponent, or a little more if `truncated`. There are more digits than a double holds.
double round_to_double(const Integer& digits, int exponent, bool truncated) {
  const int dropped = std::max(bit_count(digits) - precision, lowest_exponent - exponent);
  auto kept = static_cast<std::uint64_t>(digits >> dropped);
  const bool past_half = truncated || static_cast<int>(lsb(digits)) < dropped - 1;
  if (bit_test(digits, static_cast<unsigned>(dropped - 1)) && (past_half || kept % 2 == 1)) ++kept;
  return std::ldexp(static_cast<double>(kept), exponent + dropped);
}

struct Quotient {
  Integer digits;
  int exponent = 0;  // Even, so that a square root can halve it.
  bool truncated = false;
};

// |a / b| * 2^exponent, to at least `bits` digits.
Quotient divide(const Integer& a, const Integer& b, int exponent, int bits) {
  int shift = std::max(0, bits + bit_count(abs(b)) - bit_count(abs(a)));
  shift += (exponent - shift) & 1;
  Quotient quotient{{}, exponent - shift};
  Integer remainder;
  divide_qr(abs(a) << shift, abs(b), quotient.digits, remainder);
  quotient.truncated = remainder != 0;
  return quotient;
}

}  // namespace

Exact::Exact(Number number) : number_(std::make_shared<const Number>(std::move(number))) {}

Exact::Exact(double value) {
  int exponent = 0;
  const double fraction = std::frexp(value, &exponent);
  *this = Exact(Number{static_cast<std::int64_t>(std::ldexp(fraction, precision)), exponent - precision});
}

int Exact::sign() const { return number_->digits.sign(); }

Exact operator+(const Exact& a, const Exact& b) {
  if (a.sign() == 0 || b.sign() == 0) return a.sign() == 0 ? b : a;
  const bool a_is_finer = a.number_->exponent < b.number_->exponent;
  const Exact::Number& fine = a_is_finer ? *a.number_ : *b.number_;
  const Exact::Number& coarse = a_is_finer ? *b.number_ : *a.number_;
  const Integer scaled = coarse.digits * (Integer(1) << (coarse.exponent - fine.exponent));
  return Exact(Exact::Number{fine.digits + scaled, fine.exponent});
}

Exact operator-(const Exact& a, const Exact& b) {
  return a + Exact(Exact::Number{-b.number_->digits, b.number_->exponent});
}

Exact operator*(const Exact& a, const Exact& b) {
  return Exact(Exact::Number{a.number_->digits * b.number_->digits, a.number_->exponent + b.number_->exponent});
}

double nearest_quotient(const Exact& a, const Exact& b) {
  if (a.sign() == 0) return 0;
  const Quotient quotient =
      divide(a.number_->digits, b.number_->digits, a.number_->exponent - b.number_->exponent, digits_for_rounding);
  return a.sign() * b.sign() * round_to_double(quotient.digits, quotient.exponent, quotient.truncated);
}

double nearest_root_of_quotient(const Exact& a, const Exact& b) {
  if (a.sign() == 0) return 0;
  const Quotient square =
      divide(a.number_->digits, b.number_->digits, a.number_->exponent - b.number_->exponent, 2 * digits_for_rounding);
  Integer remainder;
  const Integer root = sqrt(square.digits, remainder);
  return round_to_double(root, square.exponent / 2, square.truncated || remainder != 0);
}

}  // namespace spatial
