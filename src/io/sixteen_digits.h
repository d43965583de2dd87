// Spells sixteen decimal digits at once, one in each byte of a vector register.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace spatial::io {

class SixteenDigits {
 public:
  // Takes a number below 10^16. Each step splits every group of digits in two.
  explicit SixteenDigits(std::uint64_t number) {
    const Words fours{split_eight(number / 100'000'000), split_eight(number % 100'000'000)};
    const Words twos = split<100, 16>(fours);
    const Words ones = split<10, 8>(twos);
    digits_ = std::endian::native == std::endian::little
                  ? ones
                  : Words{__builtin_bswap64(ones[0]), __builtin_bswap64(ones[1])};
    const bool ends_early = ones[1] == 0;
    trailing_zeros_ = (ends_early ? 8 : 0) + std::countl_zero(ends_early ? ones[0] : ones[1]) / 8;
  }

  int trailing_zeros() const { return trailing_zeros_; }

  void store(char* to) const { store(to, text()); }

  // Writes 17 characters: a point follows the first 0 to 15 digits.
  void store_with_point(char* to, int place) const {
    static constexpr std::array<std::uint64_t, 4> set_then_clear{~std::uint64_t{0}, ~std::uint64_t{0}, 0, 0};
    Chars is_before;
    std::memcpy(&is_before, reinterpret_cast<const char*>(set_then_clear.data()) + 16 - place, sizeof is_before);
    const Chars moved = __builtin_shufflevector(text(), Chars{}, 16, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
    store(to + 1, text());
    store(to, (text() & is_before) | (moved & ~is_before));
    to[place] = '.';
  }

 private:
  using Words [[gnu::vector_size(16)]] = std::uint64_t;
  using Shorts [[gnu::vector_size(16)]] = std::uint16_t;
  using Chars [[gnu::vector_size(16)]] = std::uint8_t;

  // These two leave the earlier digits of each group in its lower bits.
  static std::uint64_t split_eight(std::uint64_t group) {
    const std::uint64_t earlier = static_cast<std::uint32_t>(group) / 10'000;
    return earlier | (group - earlier * 10'000) << 32;
  }
  template <std::uint16_t Divisor, int HalfBits>
  static Words split(Words words) {
    const auto groups = std::bit_cast<Shorts>(words);
    const Shorts earlier = groups / Divisor;
    return std::bit_cast<Words>(earlier) | std::bit_cast<Words>(groups - earlier * Divisor) << HalfBits;
  }

  Chars text() const { return std::bit_cast<Chars>(digits_) + '0'; }
  static void store(char* to, Chars text) { std::memcpy(to, &text, sizeof text); }

  Words digits_;
  int trailing_zeros_;
};

}  // namespace spatial::io
