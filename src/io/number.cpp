#include "io/number.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string_view>

#include "io/digits.h"
#include "io/sixteen_digits.h"

namespace spatial::io {
namespace {

constexpr double smallest_plain = 1e-8;
constexpr double largest_plain = 1e15;
constexpr int most_digits = std::numeric_limits<double>::max_digits10;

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
// The result has 16 or 17 digits, counting zeros at its end.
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

// Halves go to even. The digits that go become zeros, so there are still 16 or 17 unless all go.
Decimal rounded(Decimal number, int decimals) {
  const std::uint64_t step = power_of_ten(number.decimals - decimals);
  const std::uint64_t below = number.units / step;
  const std::uint64_t units = (below + static_cast<std::uint64_t>(number.units % step + below % 2 > step / 2)) * step;
  return units < power_of_ten(most_digits) ? Decimal{units, number.decimals} : Decimal{units / 10, number.decimals - 1};
}

// Takes 16 or 17 digits. It spells them all at once, and returns the end of those that count.
char* write_plain(char* to, Decimal number) {
  constexpr std::uint64_t first_place = whole_powers_of_ten[most_digits - 1];
  if (number.units < first_place) number = {number.units * 10, number.decimals + 1};
  const auto first = static_cast<char>('0' + number.units / first_place);
  const SixteenDigits rest(number.units % first_place);
  const int count = most_digits - rest.trailing_zeros();
  const int whole_count = most_digits - number.decimals;
  if (whole_count <= 0) {
    write_word(to, "0.0000000");  // As many zeros as follow the point above smallest_plain.
    to += 2 - whole_count;
    *to = first;
    rest.store(to + 1);
    return to + count;
  }
  *to = first;
  rest.store_with_point(to + 1, whole_count - 1);
  return to + (count > whole_count ? count + 1 : whole_count);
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

char* write_scientific(char* to, double size, std::optional<int> decimals) {
  char* end = std::to_chars(to, to + max_number_length - 1, size, std::chars_format::scientific).ptr;
  char* mark = std::find(to, end, 'e');
  int exponent = 0;
  std::from_chars(mark[1] == '+' ? mark + 2 : mark + 1, end, exponent);
  end = write_word(decimals ? round_mantissa(to, mark, *decimals, exponent) : mark, exponent < 0 ? "e" : "e+");
  return std::to_chars(end, end + 4, exponent).ptr;
}

bool is_plain(double number) { return std::abs(number) > smallest_plain && std::abs(number) < largest_plain; }

// For a number that is not plain, or rounds to zero.
[[gnu::noinline]] char* write_other(char* to, double number, std::optional<int> decimals, std::string_view infinity) {
  if (std::isnan(number)) return write_word(to, "NaN");
  if (decimals && (number == 0 || is_plain(number))) return write_word(to, "0");
  if (std::signbit(number)) *to++ = '-';
  if (number == 0) return write_word(to, "0");
  if (std::isinf(number)) return write_word(to, infinity);
  return write_scientific(to, std::abs(number), decimals ? std::optional(std::max(*decimals, 0)) : std::nullopt);
}

// A number is written in three steps. It has no units if it is not plain, or rounds to zero.
Decimal digits_of(double number) { return is_plain(number) ? shortest_decimal(std::abs(number)) : Decimal{}; }

void limit_decimals(Decimal& digits, int decimals) {
  if (decimals < digits.decimals) digits = rounded(digits, decimals);
}

char* spell(char* to, double number, Decimal digits, std::optional<int> decimals, std::string_view infinity) {
  if (digits.units == 0) return write_other(to, number, decimals, infinity);
  *to = '-';
  return write_plain(to + static_cast<int>(std::signbit(number)), digits);
}

}  // namespace

[[gnu::flatten]] char* write_number(char* to, double number, std::optional<int> decimals) {
  Decimal digits = digits_of(number);
  if (decimals) limit_decimals(digits, std::max(*decimals, 0));
  return spell(to, number, digits, decimals, PositionStyle().infinity);
}

// Each step is a long chain of dependent instructions. In a loop of its own, the processor overlaps several numbers'.
[[gnu::flatten]] char* write_positions(char* to, std::span<const double> ordinates, const PositionStyle& style,
                                       std::optional<int> decimals) {
  std::array<Decimal, ordinates_in_batch> digits;
  const std::size_t count = ordinates.size();
  for (std::size_t n = 0; n < count; ++n) digits[n] = digits_of(ordinates[n]);
  for (std::size_t n = 0; decimals && n < count; ++n) limit_decimals(digits[n], std::max(*decimals, 0));

  std::array<char, PositionStyle::longest_separator + 1> separator{};
  const std::size_t separator_size = style.between_positions.copy(separator.data(), PositionStyle::longest_separator);
  for (std::size_t n = 0, position_end = style.ordinate_count; n < count; ++n) {
    to = spell(to, ordinates[n], digits[n], decimals, style.infinity);
    if (n + 1 < position_end) {
      *to++ = style.between_ordinates;
    } else {
      std::memcpy(to, separator.data(), separator.size());
      to += separator_size;
      position_end += style.ordinate_count;
    }
  }
  return to;
}

}  // namespace spatial::io
