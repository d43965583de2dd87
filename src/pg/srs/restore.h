// What is different while a database is being restored, when its own rows of spatial_ref_sys may be yet to come.
#pragma once

#include "geometry/value.h"

namespace spatial::pg {

// Whether this session loads a dump. Every dump starts by turning check_function_bodies off, which is how the server's
// own checks know too.
bool is_restoring();

// Under pg_upgrade the table is empty when the server folds the constants of indexes and generated columns. It keeps
// none of the results, but an error would stop the upgrade. So where the built-in register cannot transform, this
// stands in: the same shape, made small enough for any system and any function to take it.
GivenValue stand_in_for_transformed(const Given& geometry, std::int32_t srid);

}  // namespace spatial::pg
