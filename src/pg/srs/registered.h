// What the built-in register says of a system, whatever spatial_ref_sys holds. None of this reads a table, so a type's
// input and modifier functions may call it.
#pragma once

#include "io/io.h"
#include "pg/srs/row.h"

namespace spatial::pg {

// The row that this build ships for an SRID.
std::optional<SrsRow> find_registered_row(std::int32_t srid);

// False for a registered system that is not of longitude and latitude in degrees. A restore takes any, so that a dump
// loads whole even if it holds such values. They cannot be measured.
bool may_be_geography(std::int32_t srid);

// Whether a reader who looks up this geographic system expects latitude first. That is the rule, so it is taken to hold
// for a name that is not registered.
bool lists_latitude_first(const CrsName& name);

}  // namespace spatial::pg
