// The systems of spatial_ref_sys, and transformations between them. A backend caches both until the table changes.
// What needs a system's definition refuses SRID 0 and an SRID that has no row. Never call any of it from a type's input
// or modifier functions: a restore loads users' tables before their rows of spatial_ref_sys.
#pragma once

#include <variant>

#include "io/io.h"
#include "pg/srs/row.h"
#include "srs/srs.h"

namespace spatial::pg {

struct ReferenceSystem {
  std::optional<srs::Ellipsoid> ellipsoid;  // A geographic system has one.
  bool is_geographic = false;               // In degrees.
};

// Costs a search in a small map, and holds until the next call of anything here. Refuses a row that PROJ cannot read.
const ReferenceSystem& find_reference_system(std::int32_t srid);

// Whether that would answer without reading the table.
bool is_system_at_hand(std::int32_t srid);

SrsRow read_srs_row(std::int32_t srid);

// Whether it has a row.
bool is_listed(std::int32_t srid);

// The authority and code of its row. Nothing for SRID 0 or a row that has none. Refuses any other SRID without a row.
std::optional<CrsName> find_crs_name(std::int32_t srid);

// Of a row with that authority and code.
std::optional<std::int32_t> find_srid(const CrsName& name);

// An SRID, or a definition as srs::System takes it.
using SystemName = std::variant<std::int32_t, std::string_view>;

// The result is planar, with the SRID of `to`, or 0 if that is a definition.
GivenValue transform(const Given& geometry, SystemName from, SystemName to);

// From the geometry's own SRID. One that has `srid` already is copied as it is.
GivenValue transform(const Given& geometry, std::int32_t srid);

// By one operation, as srs::Transformation takes it. The SRID only labels the result.
GivenValue transform(const Given& geometry, std::string_view pipeline, srs::Direction direction, std::int32_t srid);

}  // namespace spatial::pg
