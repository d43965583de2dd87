// Geometries as WKT, for writing test cases.
#pragma once

#include "io/io.h"

namespace spatial {

inline Value wkt(std::string_view text) { return read_wkt(text); }
inline std::string text(const Geometry& geometry) { return write_wkt(geometry); }

}  // namespace spatial
