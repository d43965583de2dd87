#include "geometry/type.h"

#include "kernel/error.h"
#include "kernel/text.h"

namespace spatial {
namespace {

constexpr std::array<std::string_view, 16> names{"Geometry",       "Point",
                                                 "LineString",     "Polygon",
                                                 "MultiPoint",     "MultiLineString",
                                                 "MultiPolygon",   "GeometryCollection",
                                                 "CircularString", "CompoundCurve",
                                                 "CurvePolygon",   "MultiCurve",
                                                 "MultiSurface",   "PolyhedralSurface",
                                                 "Triangle",       "Tin"};

}  // namespace

std::string_view type_name(Type type) { return names[static_cast<std::size_t>(type)]; }

std::optional<Type> find_type(std::string_view name) {
  for (std::size_t code = 1; code < names.size(); ++code) {
    if (!equals_ignoring_case(name, names[code])) continue;
    const auto type = static_cast<Type>(code);
    if (type > Type::collection && type < Type::multi_surface) {
      fail(Fault::unsupported, names[code], " is not supported: geometries cannot hold circular arcs");
    }
    return type;
  }
  return std::nullopt;
}

std::int32_t checked_srid(std::int64_t srid) {
  if (srid > max_srid) refuse("SRID ", srid, " is above the largest, ", max_srid);
  return srid < 0 ? unknown_srid : static_cast<std::int32_t>(srid);
}

}  // namespace spatial
