// Geometries as WKT, for writing test cases.
#pragma once

#include "io/io.h"

namespace spatial {

inline Value wkt(std::string_view text) { return read_wkt(text); }
inline GivenValue given(std::string_view text) { return read_wkt_as_given(text); }
inline std::string text(const Given& geometry) { return write_wkt(geometry); }

}  // namespace spatial
