#include "io/number.h"

#include <algorithm>
#include <array>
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
constexpr int few_decimals = 8;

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

// Writes a number of up to 16 digits with a point before the last `decimals`, less the zeros at either end.
char* write_units(char* to, std::uint64_t units, int decimals) {
  constexpr int width = 16;
  const EightDigits high = EightDigits::of(units / 100'000'000);
  const EightDigits low = EightDigits::of(units % 100'000'000);
  const int point = width - decimals;
  const int first = std::min(point - 1, high.leading_zeros() < 8 ? high.leading_zeros() : 8 + low.leading_zeros());
  const int end = width - (low.trailing_zeros() < 8 ? low.trailing_zeros() : 8 + high.trailing_zeros());

  // Copies of a fixed size are quicker than exact ones.
  std::array<char, 2 * width> digits{};
  high.store(digits.data());
  low.store(digits.data() + width / 2);
  std::memcpy(to, digits.data() + first, width);
  to += point - first;
  *to = '.';
  std::memcpy(to + 1, digits.data() + point, width);
  return end > point ? to + 1 + (end - point) : to;
}

// Rounds with one multiplication, which is far cheaper than finding the shortest digits. Returns null where the two
// ways might disagree: close to a half, or with too many digits for a double to hold.
char* write_scaled(char* to, double size, int decimals) {
  if (decimals >= std::ssize(powers_of_ten)) return nullptr;
  const double scaled = size * powers_of_ten[static_cast<std::size_t>(decimals)];
  if (scaled >= largest_plain) return nullptr;
  const auto whole = static_cast<std::int64_t>(scaled);
  const double past_half = scaled - static_cast<double>(whole) - 0.5;
  if (std::abs(past_half) <= scaled * 0x1p-51) return nullptr;
  return write_units(to, static_cast<std::uint64_t>(whole) + static_cast<std::uint64_t>(past_half > 0), decimals);
}

// No two decimals of up to 15 digits read as the same double, so one that reads back is the shortest.
bool has_few_decimals(double size) {
  constexpr double scale = powers_of_ten[few_decimals];
  const double scaled = size * scale;
  return scaled < largest_plain && std::rint(scaled) / scale == size;
}

char* write_plain(char* to, double size, std::optional<int> decimals) {
  if (decimals.value_or(few_decimals + 1) > few_decimals && has_few_decimals(size)) decimals = few_decimals;
  if (char* end = decimals ? write_scaled(to, size, *decimals) : nullptr) return end;
  char* end = std::to_chars(to, to + max_number_length - 1, size, std::chars_format::fixed).ptr;
  return decimals ? round_digits(to, end, *decimals) : end;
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
