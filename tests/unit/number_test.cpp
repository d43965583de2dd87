// The quick conversions between doubles and decimals, against the standard library's.
#include "io/number.h"

#include <charconv>

#include "io/digits.h"
#include "support.h"

namespace spatial::io {
namespace {

std::string written(double number, std::optional<int> decimals = {}) {
  std::array<char, max_number_length> text{};
  return {text.data(), write_number(text.data(), number, decimals)};
}

std::string shortest(double number) {
  std::array<char, 64> text{};
  return {text.data(), std::to_chars(text.begin(), text.end(), number, std::chars_format::fixed).ptr};
}

// Rounds the digits of a positive number by hand, halves to even.
std::string rounded(std::string digits, std::size_t decimals) {
  const std::size_t point = digits.find('.');
  if (point == std::string::npos || digits.size() - point - 1 <= decimals) return digits;
  const std::string dropped = digits.substr(point + 1 + decimals);
  digits = '0' + digits.substr(0, point) + digits.substr(point + 1, decimals);
  if (dropped > "5" || (dropped == "5" && digits.back() % 2 == 1)) {
    const std::size_t raised = digits.find_last_not_of('9');
    ++digits[raised];
    std::fill(digits.begin() + static_cast<long>(raised) + 1, digits.end(), '0');
  }
  digits.insert(point + 1, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return digits[0] == '0' ? digits.substr(1) : digits;
}

void expect_written_well(double size, int decimals) {
  if (size <= 1e-8 || size >= 1e15) return;
  ASSERT_EQ(written(-size), '-' + shortest(size));
  ASSERT_EQ(written(size, decimals), rounded(shortest(size), static_cast<std::size_t>(decimals))) << decimals;
}

TEST(Numbers, AreWrittenWellAroundPowersOfTwoAndTen) {
  for (int exponent = -30; exponent < 55; ++exponent) {
    for (const double power : {std::ldexp(1.0, exponent), std::pow(10.0, exponent)}) {
      for (const double size : {std::nextafter(power, 0), power, std::nextafter(power, infinity)}) {
        for (int decimals = 0; decimals < 26; ++decimals) expect_written_well(size, decimals);
      }
    }
  }
}

TEST(Numbers, AreWrittenWithTheFewestDigits) {
  for_each_case(200, [](Random& random) {
    for (int n = 0; n < 200; ++n) {
      const auto digits = static_cast<double>(random.bits() >> random.integer(11, 63));
      const int decimals = random.integer(0, 25);
      expect_written_well(std::ldexp(1 + random.fraction(), random.integer(-27, 49)), decimals);
      expect_written_well(std::ldexp(digits, -random.integer(0, 30)), decimals);
      expect_written_well(digits / std::pow(10.0, decimals + 1), decimals);
    }
  });
}

// Says whether the quick reader took it.
bool is_read_well(const std::string& number) {
  const ShortDecimal found = read_short_decimal(number + ',' + std::string(decimal_lookahead, '7'));
  if (found.length == 0) return false;
  double expected = 0;
  std::from_chars(number.data(), number.data() + number.size(), expected);
  EXPECT_EQ(found.length, number.size()) << number;
  EXPECT_EQ(std::bit_cast<std::uint64_t>(found.value), std::bit_cast<std::uint64_t>(expected)) << number;
  return true;
}

TEST(Numbers, AreReadCorrectlyRounded) {
  for (const char* number : {"-0", "-0.000000000", "-122.41941550000001", "13627665.271218073", "0.123456789012345678"})
    EXPECT_TRUE(is_read_well(number)) << number;
  for_each_case(200, [](Random& random) {
    for (int n = 0; n < 200; ++n) {
      std::string digits(static_cast<std::size_t>(random.integer(2, 27)), ' ');
      for (char& digit : digits) digit = static_cast<char>('0' + random.integer(0, 9));
      is_read_well(digits);
      is_read_well(digits.insert(1 + random.bits() % (digits.size() - 1), "."));

      // As near as 19 digits get to halfway between two doubles.
      const double below = random.real(1, 10);
      std::array<char, 64> half{};
      std::snprintf(half.data(), half.size(), "%.18Lf",
                    below + static_cast<long double>(std::nextafter(below, 11) - below) / 2);
      is_read_well(half.data());
    }
  });
}

}  // namespace
}  // namespace spatial::io
