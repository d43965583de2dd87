// Doubles as text.
#pragma once

#include <cstddef>
#include <optional>

namespace spatial::io {

// The room that write_number() needs.
constexpr std::size_t max_number_length = 48;

// Writes the fewest digits that read back to `number`, and returns their end. If there are more than `decimals`
// after the point, it rounds them, halves to even. There is an exponent only up to 1e-8 and from 1e15 on.
// Zero keeps its sign only if there is no limit, and nothing is rounded up past the largest double.
char* write_number(char* to, double number, std::optional<int> decimals);

}  // namespace spatial::io
