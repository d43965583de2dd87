// Decimal digits eight at a time, one in each byte of a word. Most coordinates have few enough for this to do all.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace spatial::io {

// Each is exact, and so is every whole number below the last.
constexpr std::array powers_of_ten{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

// The first digit is in the lowest byte.
class EightDigits {
 public:
  // Takes a number below 10^8. Each step splits every group of digits in two.
  static EightDigits of(std::uint64_t number) {
    const std::uint64_t fours = number / 10'000 | number % 10'000 << 32;
    const std::uint64_t hundreds = fours * 10'486 >> 20 & 0x0000'007F'0000'007F;
    const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16;
    const std::uint64_t tens = twos * 103 >> 10 & 0x000F'000F'000F'000F;
    return EightDigits(tens | (twos - 10 * tens) << 8);
  }

  // Any eight characters.
  static EightDigits load(const char* text) {
    std::uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    return EightDigits(in_text_order(word) ^ ascii_zeros);
  }
  void store(char* text) const {
    const std::uint64_t word = in_text_order(bytes_ ^ ascii_zeros);
    std::memcpy(text, &word, sizeof word);
  }

  int leading_zeros() const { return std::countr_zero(bytes_) / 8; }
  int trailing_zeros() const { return std::countl_zero(bytes_) / 8; }
  // How many come before the first character that is not a digit.
  int digit_count() const { return std::countr_zero((bytes_ | (bytes_ + 0x06 * each_byte)) & 0xF0 * each_byte) / 8; }

  // The number that the first 1 to 8 digits make. Each step joins neighbouring groups.
  std::int64_t number(int count) const {
    const std::uint64_t ones = bytes_ << (64 - 8 * count);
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

struct ShortDecimal {
  double value = 0;
  std::size_t length = 0;  // 0 if the text needs a full parser.
};

// Reads a number of up to 7 digits and 8 decimals that a space, a comma or a closing bracket follows.
// Its digits and its scale are exact as doubles, so one division rounds it correctly.
inline ShortDecimal read_short_decimal(std::string_view text) {
  constexpr std::size_t most_read = 18;
  if (text.size() < most_read) return {};
  const bool is_negative = text[0] == '-';
  const char* next = text.data() + static_cast<int>(is_negative);
  const EightDigits whole = EightDigits::load(next);
  const int whole_count = whole.digit_count();
  if (whole_count == 0 || whole_count == 8) return {};
  next += whole_count;
  auto size = static_cast<double>(whole.number(whole_count));
  if (*next == '.') {
    const EightDigits fraction = EightDigits::load(next + 1);
    const int decimals = fraction.digit_count();
    if (decimals == 0) return {};
    next += 1 + decimals;
    const double scale = powers_of_ten[static_cast<std::size_t>(decimals)];
    size = (size * scale + static_cast<double>(fraction.number(decimals))) / scale;
  }
  if (*next != ',' && *next != ' ' && *next != ']' && *next != ')') return {};
  return {is_negative ? -size : size, static_cast<std::size_t>(next - text.data())};
}

}  // namespace spatial::io
