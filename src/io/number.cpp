#include "io/number.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <string_view>

#include "io/digits.h"

namespace spatial::io {
namespace {

constexpr double smallest_plain = 1e-8;
constexpr double largest_plain = 1e15;

char* write_word(char* to, std::string_view word) { return std::copy(word.begin(), word.end(), to); }

// Takes digits that hold a decimal point.
char* trim_zeros(char* end) {
  while (end[-1] == '0') --end;
  return end[-1] == '.' ? end - 1 : end;
}

// Rounds the digits from `begin` to `end` in place, and returns their new end.
char* round_digits(char* begin, char* end, int decimals) {
  char* point = std::find(begin, end, '.');
  if (end - point - 1 <= decimals) return end;
  char* cut = point + 1 + decimals;
  const char last_kept = decimals == 0 ? point[-1] : cut[-1];
  const bool is_half = *cut == '5' && cut + 1 == end;
  bool carry = is_half ? (last_kept - '0') % 2 == 1 : *cut >= '5';
  for (char* digit = cut; carry && digit != begin;) {
    if (*--digit == '.') continue;
    carry = *digit == '9';
    *digit = carry ? '0' : static_cast<char>(*digit + 1);
  }
  if (carry) {
    std::copy_backward(begin, cut, cut + 1);
    *begin = '1';
    ++cut;
  }
  return trim_zeros(cut);
}

// units / 10^decimals.
struct Decimal {
  std::uint64_t units;
  int decimals;
};

std::uint64_t power_of_ten(int exponent) {  // Past a word's range, one that is still above any number of units.
  return whole_powers_of_ten[static_cast<std::size_t>(std::min(exponent, digits_in_word))];
}

// For doubles that lie 2^-n apart: the decimals at which that gap is from 1 to 10 units, and the gap in 2^-60 units.
// It is a power of five times a power of two, and exact.
struct Spacing {
  std::uint64_t gap;
  int decimals;
};

constexpr auto spacings = [] {
  constexpr int finest = 79;  // That at smallest_plain.
  std::array<Spacing, finest + 1> table{};
  Spacing spacing{std::uint64_t{1} << 60, 0};
  for (Spacing& entry : table) {
    entry = spacing;
    spacing.gap /= 2;
    if (spacing.gap < std::uint64_t{1} << 60) spacing = {spacing.gap * 10, spacing.decimals + 1};
  }
  return table;
}();

// The fewest digits that read back to `size`, and of those the nearest, by Giulietti's Schubfach method. What rounds to
// `size` is a range of 1 to 10 units. So it holds the nearest whole number, and at most one multiple of ten, which is
// then the shortest. Between smallest_plain and largest_plain the products are exact, and no end of a range is whole.
// A power of two has half as much room below it, which still leaves a whole number: the tests try each.
Decimal shortest_decimal(double size) {
  constexpr std::uint64_t leading_bit = std::uint64_t{1} << 52;
  const auto bits = std::bit_cast<std::uint64_t>(size);
  const Spacing spacing = spacings[1075 - bits / leading_bit];
  const __uint128_t centre = __uint128_t{(bits % leading_bit + leading_bit) << 4} * spacing.gap;  // In 2^-64 units.
  const __uint128_t half_gap = __uint128_t{spacing.gap} << 3;
  const std::uint64_t tens = static_cast<std::uint64_t>((centre + half_gap) >> 64) / 10 * 10;
  const __uint128_t room_below = bits % leading_bit == 0 ? half_gap / 2 : half_gap;
  const auto too_low = static_cast<std::uint64_t>((centre - room_below) >> 64);
  const auto below = static_cast<std::uint64_t>(centre >> 64);
  const bool rounds_up = static_cast<std::uint64_t>(centre) > (std::uint64_t{1} << 63) - below % 2;
  const bool has_tens = tens > too_low;
  const std::uint64_t nearest = std::max(below + static_cast<std::uint64_t>(rounds_up), too_low + 1);
  return {nearest + (tens - nearest) * static_cast<std::uint64_t>(has_tens), spacing.decimals};
}

// Halves go to even.
Decimal rounded(Decimal number, int decimals) {
  if (number.decimals <= decimals) return number;
  const std::uint64_t step = power_of_ten(number.decimals - decimals);
  const std::uint64_t below = number.units / step;
  return {below + static_cast<std::uint64_t>(number.units % step + below % 2 > step / 2), decimals};
}

constexpr std::uint64_t group = 100'000'000;

// These three write whole groups of eight, and return the end of the digits that count.
char* write_last(char* to, EightDigits digits, int count) {
  digits.last(count).store(to);
  return to + count;
}

// Takes up to 16 digits.
char* write_whole(char* to, std::uint64_t number) {
  const EightDigits first = EightDigits::of(number < group ? number : number / group);
  to = write_last(to, first, std::max(8 - first.leading_zeros(), 1));
  return number < group ? to : write_last(to, EightDigits::of(number % group), 8);
}

// What follows the point, less the zeros at its end. Takes up to 24 decimals, not all zero.
char* write_fraction(char* to, Decimal fraction) {
  if (fraction.decimals > 16) {
    to = write_last(to, EightDigits::of(fraction.units / (group * group)), fraction.decimals - 16);
    fraction = {fraction.units % (group * group), 16};
    if (fraction.units == 0) return trim_zeros(to);
  }
  const std::uint64_t units = fraction.units * power_of_ten(16 - fraction.decimals);
  const EightDigits first = EightDigits::of(units / group);
  first.store(to);
  if (units % group == 0) return to + 8 - first.trailing_zeros();
  const EightDigits second = EightDigits::of(units % group);
  second.store(to + 8);
  return to + 16 - second.trailing_zeros();
}

char* write_plain(char* to, double size, std::optional<int> decimals) {
  if (size == 0) return write_word(to, "0");
  const Decimal shortest = shortest_decimal(size);
  const Decimal number = decimals ? rounded(shortest, *decimals) : shortest;
  const auto whole = static_cast<std::uint64_t>(static_cast<std::int64_t>(size));
  const std::uint64_t one = power_of_ten(number.decimals);
  const std::uint64_t fraction = number.units - whole * one;
  to = write_whole(to, fraction == one ? whole + 1 : whole);
  if (fraction == 0 || fraction == one) return to;
  *to = '.';
  return write_fraction(to + 1, {fraction, number.decimals});
}

// As round_digits(), but downward where the nearest would be past the largest double.
char* round_mantissa(char* begin, char* end, int decimals, int exponent) {
  constexpr std::string_view largest = "1.7976931348623157";
  char* rounded = round_digits(begin, end, decimals);
  if (exponent < std::numeric_limits<double>::max_exponent10 || std::string_view(begin, rounded) <= largest) {
    return rounded;
  }
  return write_word(begin, largest.substr(0, decimals == 0 ? 1 : 2 + static_cast<std::size_t>(decimals)));
}

[[gnu::noinline]] char* write_scientific(char* to, double size, std::optional<int> decimals) {
  char* end = std::to_chars(to, to + max_number_length - 1, size, std::chars_format::scientific).ptr;
  char* mark = std::find(to, end, 'e');
  int exponent = 0;
  std::from_chars(mark[1] == '+' ? mark + 2 : mark + 1, end, exponent);
  end = write_word(decimals ? round_mantissa(to, mark, *decimals, exponent) : mark, exponent < 0 ? "e" : "e+");
  return std::to_chars(end, end + 4, exponent).ptr;
}

}  // namespace

char* write_number(char* to, double number, std::optional<int> decimals) {
  if (std::isnan(number)) return write_word(to, "NaN");
  if (decimals) decimals = std::max(*decimals, 0);
  *to = '-';
  char* digits = std::signbit(number) ? to + 1 : to;
  const double size = std::abs(number);
  if (std::isinf(size)) return write_word(digits, "Infinity");
  if (size != 0 && (size <= smallest_plain || size >= largest_plain)) return write_scientific(digits, size, decimals);
  char* end = write_plain(digits, size, decimals);
  const bool is_zero = end == digits + 1 && *digits == '0';
  return decimals && is_zero ? write_word(to, "0") : end;
}

}  // namespace spatial::io
