// The reference systems in the database of the PROJ in use, whatever spatial_ref_sys holds.
//
// An authority's name, such as EPSG, ESRI or IGNF, may be in any letter case. An unknown one has no systems.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/box.h"

namespace spatial::srs {

// What cannot be expressed, or is not known, is empty.
struct DatabaseEntry {
  std::string name;
  std::string wkt;
  std::string proj_string;
  // The corners of its area of use, in degrees. The west is the greater if that spans the antimeridian.
  std::optional<Segment> area;
};

std::optional<DatabaseEntry> find_in_database(std::string_view authority, std::string_view code);

// Of the projected, then the geographic, then the compound systems that are not deprecated.
std::vector<std::string> list_codes(std::string_view authority);

// Of the projected systems of the Earth whose area of use holds a box of degrees, the smallest area first.
std::vector<std::string> list_codes_covering(std::string_view authority, const Box& degrees);

}  // namespace spatial::srs
