// What the bindings of GeoJSON geometries and of features share.
#pragma once

#include <string>

#include "io/io.h"

namespace spatial::pg {

constexpr int default_geojson_decimals = 9;

// With a "crs" member, unless the SRID is 4326 or unknown.
std::string as_geojson(const Given& geometry, std::int32_t decimals);

// SRID 4326, and the systems of spatial_ref_sys.
GeoJsonDefaults geojson_defaults();

}  // namespace spatial::pg
