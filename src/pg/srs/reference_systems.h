// The systems of spatial_ref_sys, and transformations between them. A backend caches both until the table changes.
// What needs a system's definition refuses SRID 0 and an SRID that has no row. Never call any of it from a type's input
// or modifier functions: a restore loads users' tables before their rows of spatial_ref_sys.
#pragma once

#include <variant>

#include "io/io.h"
#include "srs/srs.h"

namespace spatial::pg {

struct ReferenceSystem {
  std::optional<srs::Ellipsoid> ellipsoid;  // A geographic system has one.
  bool is_geographic = false;
};

// Costs a search in a small map, and holds until the next call of anything here. Refuses a row that PROJ cannot read.
const ReferenceSystem& find_reference_system(std::int32_t srid);

// Whether that would answer without reading the table.
bool is_system_at_hand(std::int32_t srid);

// Between an SRID and its row's authority and code. These give nothing where the table does not say.
std::optional<CrsName> find_crs_name(std::int32_t srid);
std::optional<std::int32_t> find_srid(const CrsName& name);

// An SRID, or a definition as srs::System takes it.
using SystemName = std::variant<std::int32_t, std::string_view>;

// The result is planar, with the SRID of `to`, or 0 if that is a definition.
Value transform(const Geometry& geometry, SystemName from, SystemName to);

// From the geometry's own SRID. One that has `srid` already is copied as it is.
Value transform(const Geometry& geometry, std::int32_t srid);

}  // namespace spatial::pg
