#include "xml/positions.h"

#include <algorithm>
#include <array>

#include "io/scanner.h"
#include "xml/shape.h"

namespace spatial::xml {
namespace {

constexpr std::size_t most_ordinates = 3;

enum class Gap : std::uint8_t { within_tuple, between_tuples };

bool is_space(char c) { return trimmed({&c, 1}).empty(); }

// Reads what follows a number, up to the next one or the end.
Gap read_gap(io::Scanner& in, const Separators& separators) {
  const std::string_view rest = in.rest();
  in.skip_space();
  const std::string_view space = rest.substr(0, rest.size() - in.rest().size());
  if (in.at_end()) return Gap::between_tuples;
  if (in.peek() == separators.ordinate || in.peek() == separators.tuple) {
    const Gap gap = in.peek() == separators.ordinate ? Gap::within_tuple : Gap::between_tuples;
    in.advance(1);
    in.skip_space();
    return gap;
  }
  const bool space_joins = is_space(separators.ordinate);
  const bool space_parts = is_space(separators.tuple);
  if (space.empty() || (!space_joins && !space_parts)) in.refuse_unexpected("a separator");
  if (space_joins && space_parts) {
    return space.find(separators.tuple) != std::string_view::npos ? Gap::between_tuples : Gap::within_tuple;
  }
  return space_joins ? Gap::within_tuple : Gap::between_tuples;
}

// Exchanges the decimal mark with the point, in the text and in the separators.
Vector<char> with_decimal_points(std::string_view text, Separators& separators) {
  const auto exchanged = [mark = separators.decimal](char c) { return c == mark ? '.' : c == '.' ? mark : c; };
  separators = {exchanged(separators.ordinate), exchanged(separators.tuple)};
  Vector<char> copy(text.size());
  std::ranges::transform(text, copy.begin(), exchanged);
  return copy;
}

}  // namespace

std::span<const double> PositionReader::numbers(const Element& element) {
  io::Scanner in(text_of(element), element.name);
  numbers_.clear();
  document_.blaming(element, [&] {
    for (in.skip_space(); !in.at_end();) {
      poll_interrupt();
      numbers_.push_back(in.read_number());
      if (in.skip_space() || in.at_end()) continue;
      in.refuse_unexpected("a space",
                           in.peek() == ',' ? "Put spaces between the numbers, and write decimals with a point." : "");
    }
  });
  return numbers_;
}

double PositionReader::only_number(const Element& element) {
  if (numbers(element).size() != 1) {
    document_.refuse(element, concat(quoted(element), " holds one number, not ", numbers_.size()));
  }
  return numbers_[0];
}

void PositionReader::add_tuples(const Element& element, Separators separators, Vector<Vertex>& path) {
  std::string_view text = text_of(element);
  Vector<char> respelled;
  if (separators.decimal != '.') {
    respelled = with_decimal_points(text, separators);
    text = {respelled.data(), respelled.size()};
  }
  io::Scanner in(text, element.name);
  const auto read_tuple = [&] {
    const std::size_t start = in.offset();
    numbers_.clear();
    do {
      numbers_.push_back(in.read_number());
    } while (read_gap(in, separators) == Gap::within_tuple && numbers_.size() <= most_ordinates);
    if (numbers_.size() >= 2 && numbers_.size() <= most_ordinates) return;
    in.move_to(start);
    in.refuse_unexpected(
        "a position of 2 or 3 numbers",
        "Unless the element says otherwise, commas join the numbers of a position, spaces stand between "
        "positions, and decimals have a point, as in 1.5,2 3,4.");
  };
  for (in.skip_space(); !in.at_end();) {
    poll_interrupt();
    document_.blaming(element, read_tuple);
    path.push_back(vertex_of(element, numbers_));
  }
}

Vertex PositionReader::vertex_of(const Element& element, std::span<const double> ordinates) {
  const std::size_t count = ordinates.size();
  if (count < 2 || count > most_ordinates)
    document_.refuse(element, concat("a position has 2 or 3 numbers, not ", count));
  fewest_ordinates_ = std::min(count, fewest_ordinates_.value_or(count));
  return {{ordinates[0], ordinates[1]}, count == 3 ? ordinates[2] : 0};
}

std::string_view PositionReader::text_of(const Element& element) const {
  if (element.has_children()) refuse_child(document_, *element.children().begin());
  return element.text;
}

}  // namespace spatial::xml
