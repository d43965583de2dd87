// Doubles as text.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace spatial::io {

// The room that write_number() needs.
constexpr std::size_t max_number_length = 48;

// Writes the fewest digits that read back to `number`, and returns their end. If there are more than `decimals`
// after the point, it rounds them, halves to even. There is an exponent only up to 1e-8 and from 1e15 on.
// Zero keeps its sign only if there is no limit, and nothing is rounded up past the largest double.
char* write_number(char* to, double number, std::optional<int> decimals);

// How positions are written, as in "1,2],[3,4".
struct PositionStyle {
  static constexpr std::size_t longest_separator = 3;

  std::size_t ordinate_count = 2;
  char between_ordinates = ' ';
  std::string_view between_positions = ",";
  std::string_view infinity = "Infinity";
};

// The most ordinates that write_positions() takes, and the room that it needs for each.
constexpr std::size_t ordinates_in_batch = 48;
constexpr std::size_t max_ordinate_length = max_number_length + PositionStyle::longest_separator;

// Writes whole positions, each followed by its separator. The numbers are as write_number() gives them, but take a
// quarter less time.
char* write_positions(char* to, std::span<const double> ordinates, const PositionStyle& style,
                      std::optional<int> decimals);

}  // namespace spatial::io
