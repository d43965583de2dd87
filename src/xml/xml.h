// Geometries from GML and KML. docs/xml-input.md says which elements are taken.
//
// - The text is UTF-8, whatever it declares. It is one geometry, or a document that holds exactly one.
// - No file or address is ever opened: a DTD is refused, and so is a link that leaves the document.
// - Time and memory are linear in the text, and the memory counts towards the engine's limit.
// - Coordinates are never passed over in silence. An error gives the cause, the line and the column.
// - The result has Z only if every position has.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "io/io.h"

namespace spatial {

// What the GML reader needs to know of reference systems.
class SystemCatalog {
 public:
  struct Entry {
    std::int32_t srid = unknown_srid;
    bool lists_north_first = false;  // Whether its authority's order of axes is the reverse of ours.
    bool has_three_axes = false;
    bool is_geographic = false;
    std::optional<double> metres_per_unit{};
  };

  virtual ~SystemCatalog() = default;

  virtual std::optional<Entry> find(const CrsName& name) const = 0;
  virtual GivenValue transform(const Given& geometry, std::int32_t srid) const = 0;
};

// GML 2, 3.1 or 3.2, with its arcs. The result is in the first system that the text names, and members in others are
// transformed. A known `srid` replaces the result's SRID, and stands in for any name that the catalog lacks.
GivenValue read_gml(std::string_view text, const SystemCatalog& systems, std::int32_t srid = unknown_srid);

// The result has SRID 4326. Rings are closed, and a MultiGeometry becomes the simplest type that holds its atoms.
Value read_kml(std::string_view text);

}  // namespace spatial
