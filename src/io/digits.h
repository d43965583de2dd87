// Reads decimal digits eight at a time, one in each byte of a word. Most coordinates need no other parser.
#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace spatial::io {

// Each is exact, and so is every whole number below the last.
constexpr std::array powers_of_ten{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

template <std::size_t Count>
constexpr std::array<std::uint64_t, Count> powers_of(std::uint64_t base) {
  std::array<std::uint64_t, Count> powers{1};
  for (std::size_t n = 1; n < Count; ++n) powers[n] = powers[n - 1] * base;
  return powers;
}

// Any number of this many digits fits in a word.
constexpr int digits_in_word = 19;
inline constexpr auto whole_powers_of_ten = powers_of<digits_in_word + 1>(10);

// As std::llround(), without the call. Takes a number below 2^63 in size.
inline std::int64_t round_half_away(double number) {
  const auto whole = static_cast<std::int64_t>(number);
  return whole + static_cast<std::int64_t>(2 * (number - static_cast<double>(whole)));
}

// The first digit is in the lowest byte.
class EightDigits {
 public:
  // Any eight characters.
  static EightDigits load(const char* text) {
    std::uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    return EightDigits(in_text_order(word) ^ ascii_zeros);
  }

  // How many come before the first character that is not a digit.
  int digit_count() const { return std::countr_zero((bytes_ | (bytes_ + 0x06 * each_byte)) & 0xF0 * each_byte) / 8; }

  // The number that the first 0 to 8 digits make. Each step joins neighbouring groups.
  std::uint64_t number(int count) const {
    const std::uint64_t ones = bytes_ << (32 - 4 * count) << (32 - 4 * count);
    const std::uint64_t twos = (ones * 10 + (ones >> 8)) & 0x00FF'00FF'00FF'00FF;
    const std::uint64_t fours = (twos * 100 + (twos >> 16)) & 0x0000'FFFF'0000'FFFF;
    return static_cast<std::uint32_t>(fours * 10'000 + (fours >> 32));
  }

 private:
  static constexpr std::uint64_t each_byte = 0x0101'0101'0101'0101;
  static constexpr std::uint64_t ascii_zeros = '0' * each_byte;

  explicit EightDigits(std::uint64_t bytes) : bytes_(bytes) {}
  static std::uint64_t in_text_order(std::uint64_t word) {
    return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
  }

  std::uint64_t bytes_;
};

// The double nearest to digits / 10^decimals, for up to 19 decimals. NaN in the rare case that it cannot tell.
double nearest_to_decimal(std::uint64_t digits, int decimals);

struct ShortDecimal {
  double value = 0;
  std::size_t length = 0;  // 0 if the text needs a full parser.
};

// The characters that must be readable at the start of a number: a sign, four groups of digits, a point and the end.
constexpr std::size_t decimal_lookahead = 35;

// Reads a number of up to 19 digits, at most 8 of them before its point, that a space, a comma or a closing bracket
// follows. It is correctly rounded.
inline ShortDecimal read_short_decimal(std::string_view text) {
  if (text.size() < decimal_lookahead) return {};
  const bool is_negative = text[0] == '-';
  const char* next = text.data() + static_cast<int>(is_negative);
  std::uint64_t digits = 0;
  const auto read_group = [&] {
    const EightDigits group = EightDigits::load(next);
    const int count = group.digit_count();
    digits = digits * whole_powers_of_ten[static_cast<std::size_t>(count)] + group.number(count);
    next += count;
    return count;
  };
  const int whole_count = read_group();
  if (whole_count == 0) return {};
  int decimals = 0;
  if (*next == '.') {
    ++next;
    decimals = read_group();
    if (decimals == 0) return {};
    if (decimals == 8) decimals += read_group();
    if (decimals == 16) decimals += read_group();
  }
  if (*next != ',' && *next != ' ' && *next != ']' && *next != ')') return {};
  if (whole_count + decimals > digits_in_word) return {};
  // A few digits and their scale are exact as doubles, so one division rounds correctly.
  const bool are_few = decimals <= 8 && whole_count < 8;
  const double size = are_few ? static_cast<double>(static_cast<std::int64_t>(digits)) /
                                    powers_of_ten[static_cast<std::size_t>(decimals)]
                              : nearest_to_decimal(digits, decimals);
  if (std::isnan(size)) return {};
  return {is_negative ? -size : size, static_cast<std::size_t>(next - text.data())};
}

}  // namespace spatial::io
