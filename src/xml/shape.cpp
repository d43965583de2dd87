#include "xml/shape.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "io/scanner.h"
#include "kernel/text.h"

namespace spatial::xml {
namespace {

class ShapeBuilder {
 public:
  ShapeBuilder(const Document& document, const Frame& frame) : document_(document), builder_(frame) {}

  GivenValue build(const Shape& shape) {
    try {
      add(shape);
    } catch (const Error& error) {
      document_.refuse_for(*blamed_, error);
    }
    return builder_.finish_as_given();
  }

 private:
  void add(const Shape& shape) {
    blamed_ = shape.source;
    builder_.begin(shape.type);
    builder_.add(shape.vertices);
    for (const Shape& member : shape.members) {
      if (is_atom(shape.type)) {
        blamed_ = member.source;
        builder_.add(member.vertices);
        builder_.end_path();
      } else {
        add(member);
      }
    }
    blamed_ = shape.source;
    builder_.end();
  }

  const Document& document_;
  Builder builder_;
  const Element* blamed_ = nullptr;
};

bool holds_coordinates(const Element& element) {
  constexpr std::array<std::string_view, 6> names{"pos", "posList", "coordinates", "coord", "lowerCorner", "Location"};
  poll_interrupt();
  return std::ranges::any_of(names, [&](std::string_view name) { return equals_ignoring_case(element.name, name); });
}

}  // namespace

GivenValue build(const Document& document, const Shape& shape, const Frame& frame) {
  return ShapeBuilder(document, frame).build(shape);
}

const Element& only_geometry(const Document& document, bool (*is_geometry)(const Element&)) {
  const std::span<const Element> elements = document.root().subtree();
  const Element* found = nullptr;
  for (std::size_t n = 0; n < elements.size();) {
    poll_interrupt();
    const Element& element = elements[n];
    const bool is_wanted = is_geometry(element);
    if (is_wanted && found != nullptr) {
      document.refuse(element, "the document has more than one geometry",
                      "Pass them one at a time, as xpath() or XMLTABLE gives them.");
    }
    if (is_wanted) found = &element;
    n += is_wanted || element.name == "boundedBy" ? element.subtree().size() : 1;
  }
  if (found == nullptr) document.refuse(elements[0], concat(quoted(elements[0]), " is not a geometry and holds none"));
  return *found;
}

void pass_over(const Document& document, const Element& child) {
  // The last three are what a Tin was made from.
  if (child.is_foreign() ||
      is_one_of(child.name, {"metaDataProperty", "boundedBy", "controlPoint", "breakLines", "stopLines"})) {
    return;
  }
  const auto has_position = [&](const Element& element) {
    return holds_coordinates(element) ||
           (element.name != "descriptionReference" && document.attribute(element, "href"));
  };
  if (std::ranges::any_of(child.subtree(), has_position)) refuse_child(document, child);
}

void require_no_text(const Document& document, const Element& element) {
  const std::string_view text = trimmed(element.text);
  if (!text.empty())
    document.refuse(element, concat(quoted(element), " holds elements, not the text ", io::excerpt(text)));
}

void require_truly_empty(const Document& document, const Element& element) {
  for (const Element& child : element.children()) {
    const bool is_known = is_one_of(
        child.name, {"name", "description", "identifier", "extrude", "tessellate", "altitudeMode", "drawOrder"});
    if (!is_known && !trimmed(child.text).empty()) refuse_child(document, child);
  }
}

void refuse_child(const Document& document, const Element& child) {
  document.refuse(
      child, concat("unexpected ", quoted(child), child.parent() != nullptr ? " in " + quoted(*child.parent()) : ""));
}

Shape polygon_of(const Document& document, const Element& source, Vector<Shape> shells, Vector<Shape> holes) {
  const auto is_empty = [](const Shape& ring) { return ring.is_empty(); };
  std::erase_if(shells, is_empty);
  std::erase_if(holes, is_empty);
  if (shells.size() > 1) document.refuse(*shells[1].source, "a polygon has only one outer ring");
  if (shells.empty() && !holes.empty()) document.refuse(source, "a polygon has an inner ring but no outer one");
  Shape polygon{Type::polygon, &source, {}, std::move(shells)};
  std::ranges::move(holes, std::back_inserter(polygon.members));
  return polygon;
}

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

}  // namespace spatial::xml
