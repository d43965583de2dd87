#include "kernel/error.h"

#include <array>
#include <charconv>

namespace spatial::detail {

void append(std::string& out, double number) {
  if (std::isnan(number)) {
    out += "NaN";
  } else if (std::isinf(number)) {
    out += number < 0 ? "-Infinity" : "Infinity";
  } else {
    const bool plain = number == 0 || (std::abs(number) >= 1e-8 && std::abs(number) < 1e15);
    const auto notation = plain ? std::chars_format::fixed : std::chars_format::scientific;
    std::array<char, 32> digits{};
    out.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number, notation).ptr);
  }
}

void append(std::string& out, XY point) {
  append(out, point.x);
  out += ' ';
  append(out, point.y);
}

}  // namespace spatial::detail
