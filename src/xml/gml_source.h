// The part of reading GML that all geometries share: properties and their links, reference systems, and positions.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>

#include "xml/links.h"
#include "xml/positions.h"
#include "xml/xml.h"

namespace spatial::xml {

// An element, with what it has or inherits of srsName and srsDimension.
struct Scope {
  const Element* element = nullptr;
  SystemCatalog::Entry system{};  // Its order of axes is that of the text.
  std::size_t dimension = 0;      // 0 if nothing has declared it.

  std::string_view name() const { return element->name; }
};

class GmlSource {
 public:
  using Visitor = std::function<void(const Scope&)>;

  // `assumed_srid`, if known, stands in for a name that the catalog lacks.
  GmlSource(std::string_view text, const SystemCatalog& systems, std::int32_t assumed_srid);

  const Document& document() const { return document_; }
  // Of what has been read so far.
  Frame frame() const { return {.srid = srid_, .has_z = positions_.has_z()}; }

  // Visits an element that is not reached from its parent.
  void enter(const Element& element, const Visitor& visit);
  // Visits each child, as it stands.
  void for_each_child(const Scope& parent, const Visitor& visit);
  // Visits each object that a property holds or links to.
  void for_each_value(const Scope& property, const Visitor& visit);

  // Appends the vertices of a child that gives positions in any of GML's ways, in the result's system. Says whether
  // the child is such a one.
  bool add_positions(const Scope& child, Vector<Vertex>& path);
  // Those of all the children. Passes over the others.
  Vector<Vertex> positions_of(const Scope& parent);

  // The same as they are written, in the system and order of axes of the scope that is returned.
  std::optional<Scope> add_written_positions(const Scope& child, Vector<Vertex>& path);
  // Brings such vertices to the result's system, with easting first.
  void convert(const Scope& scope, std::span<Vertex> vertices) const;

  double number_of(const Scope& scope) { return positions_.only_number(*scope.element); }

 private:
  Scope within(const Scope& outer, const Element& element);
  Scope inherited(const Scope& fallback, const Element& element);
  void follow(const Scope& scope, const Visitor& visit);
  SystemCatalog::Entry system_named(const Element& element, std::string_view text);

  std::optional<std::size_t> whole_number(const Element& element, std::string_view attribute) const;
  std::optional<std::size_t> declared_dimension(const Element& element) const;
  Separators separators_of(const Element& element) const;
  void add_pos(const Element& element, Vector<Vertex>& path);
  void add_pos_list(const Scope& scope, Vector<Vertex>& path);
  void add_coord(const Element& element, Vector<Vertex>& path);

  Document document_;
  const SystemCatalog& systems_;
  std::int32_t assumed_srid_;
  Links links_{document_};
  PositionReader positions_{document_};
  std::int32_t srid_ = unknown_srid;
  // Members mostly repeat one name.
  std::string_view last_name_;
  SystemCatalog::Entry last_system_;
};

}  // namespace spatial::xml
