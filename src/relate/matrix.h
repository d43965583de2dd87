// The dimensionally extended nine-intersection matrix (DE-9IM), and patterns over it.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace spatial {

enum class Location : std::uint8_t { interior, boundary, exterior };

// Which ends of lines are their boundary, by how many lie at a point. A closed line has two there. The numbers are
// SQL's.
enum class BoundaryRule : std::uint8_t {
  mod2 = 1,     // An odd number, as the standard has it.
  endpoint,     // Any.
  multivalent,  // More than one.
  monovalent,   // Exactly one.
};

// For each location in one geometry and each in another, the dimension of what they share: -1 (nothing) to 2.
struct Matrix {
  static constexpr std::size_t size = 9;
  static constexpr std::size_t cell(Location in_first, Location in_second) {
    return static_cast<std::size_t>(in_first) * 3 + static_cast<std::size_t>(in_second);
  }

  // From nine of "F012", row by row.
  static Matrix parse(std::string_view text);
  std::string text() const;

  std::array<int, size> cells{-1, -1, -1, -1, -1, -1, -1, -1, -1};
};

[[noreturn]] void refuse_pattern(std::string_view text);

// The range of dimensions that each cell may have.
struct Pattern {
  // From nine of "TF*012", in either letter case.
  constexpr explicit Pattern(std::string_view text) {
    if (text.size() != Matrix::size) refuse_pattern(text);
    for (std::size_t n = 0; n < Matrix::size; ++n) {
      switch (text[n]) {
        case '*': break;
        case 'T':
        case 't': lowest.cells[n] = 0; break;
        case 'F':
        case 'f': highest.cells[n] = -1; break;
        case '0':
        case '1':
        case '2': lowest.cells[n] = highest.cells[n] = text[n] - '0'; break;
        default: refuse_pattern(text);
      }
    }
  }

  bool matches(const Matrix& matrix) const {
    for (std::size_t n = 0; n < Matrix::size; ++n) {
      if (matrix.cells[n] < lowest.cells[n] || matrix.cells[n] > highest.cells[n]) return false;
    }
    return true;
  }

  Matrix lowest;
  Matrix highest{{2, 2, 2, 2, 2, 2, 2, 2, 2}};
};

}  // namespace spatial
