// The numbers in GML's and KML's elements.
#pragma once

#include <optional>
#include <span>

#include "xml/document.h"

namespace spatial::xml {

// Those of a `coordinates` element. White space may also stand around a separator.
struct Separators {
  char ordinate = ',';
  char tuple = ' ';
  char decimal = '.';
};

class PositionReader {
 public:
  explicit PositionReader(const Document& document) : document_(document) {}

  // Whether it has made a vertex, and every one had a third ordinate.
  bool has_z() const { return fewest_ordinates_ == 3; }

  // The numbers of an element, which white space separates. They last until the next call.
  std::span<const double> numbers(const Element& element);
  double only_number(const Element& element);

  // Appends a vertex for each tuple, as in "1,2 3,4".
  void add_tuples(const Element& element, Separators separators, Vector<Vertex>& path);

  // Refuses any but 2 or 3 ordinates.
  Vertex vertex_of(const Element& element, std::span<const double> ordinates);

 private:
  std::string_view text_of(const Element& element) const;

  const Document& document_;
  Vector<double> numbers_;
  std::optional<std::size_t> fewest_ordinates_;
};

}  // namespace spatial::xml
