// A catalog without PROJ: EPSG:4326, and an EPSG:3857 whose coordinates are a thousand times as large.
#pragma once

#include "xml/xml.h"

namespace spatial {

class TwoSystems final : public SystemCatalog {
 public:
  std::optional<Entry> find(const CrsName& name) const override {
    if (name.short_form() == "EPSG:4326") return Entry{.srid = 4326, .lists_north_first = true, .is_geographic = true};
    if (name.short_form() == "EPSG:3857") return Entry{.srid = 3857, .metres_per_unit = 1};
    return std::nullopt;
  }

  GivenValue transform(const Given& geometry, std::int32_t srid) const override {
    Frame frame = geometry.frame();
    frame.srid = srid;
    const double scale = srid == 3857 ? 1000 : 0.001;
    return map_vertices(geometry, frame, [&](const Vertex& vertex) { return Vertex{vertex.xy * scale, vertex.z}; });
  }
};

}  // namespace spatial
