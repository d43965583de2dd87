// A geometry while it is read. In GML and KML a part's type, and whether there is Z, show only once all of it is seen.
#pragma once

#include <initializer_list>
#include <string_view>

#include "geometry/builder.h"
#include "xml/document.h"

namespace spatial::xml {

// The members of a polygon or triangle are its rings, as lines.
struct Shape {
  Type type;
  const Element* source;
  Vector<Vertex> vertices{};
  Vector<Shape> members{};

  bool is_empty() const { return vertices.empty() && members.empty(); }
};

// Refuses what Builder does, at the element that it came from.
GivenValue build(const Document& document, const Shape& shape, const Frame& frame);

// The root if it is a geometry, and otherwise the one geometry within it. Refuses a document with none, or several.
const Element& only_geometry(const Document& document, bool (*is_geometry)(const Element&));

// Passes over a child that the reader has no use for, unless that would lose coordinates.
void pass_over(const Document& document, const Element& child);

// Refuses text that stands where elements belong, as in <Point>1 2</Point>.
void require_no_text(const Document& document, const Element& element);

// For an element in which no position was found: refuses a child whose text may have been meant as some.
void require_truly_empty(const Document& document, const Element& element);

// Refuses a child that cannot be in its parent.
[[noreturn]] void refuse_child(const Document& document, const Element& child);

// Puts the shell before the holes, whichever came first in the text. Refuses any number of shells but one, unless there
// are no rings at all.
Shape polygon_of(const Document& document, const Element& source, Vector<Shape> shells, Vector<Shape> holes);

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names);

}  // namespace spatial::xml
